import type { Expression, Instruction, Statement } from "./document.js";

/** `Type.field` for a bridge, else the block's name. */
export function nameOf(instruction: Instruction): string {
  return instruction.kind === "bridge" ? `${instruction.type}.${instruction.field}` : instruction.name;
}

/** The expressions directly inside one, in source order. A mapping's body is not among them. */
export function operandsOf(expression: Expression): Expression[] {
  switch (expression.kind) {
    case "template":
      return expression.parts.filter((part) => typeof part !== "string");
    case "reference":
      return expression.path.map(({ key }) => key).filter((key) => typeof key === "object");
    case "pipe":
      return [expression.value];
    case "unary":
      return [expression.operand];
    case "binary":
    case "fallback":
      return [expression.left, expression.right];
    case "ternary":
      return [expression.condition, expression.whenTrue, expression.whenFalse];
    case "mapping":
      return [expression.list];
    case "throw":
    case "panic":
      return [expression.message];
    default:
      return [];
  }
}

/** The right-hand sides of `statements`, those inside path blocks included. */
export function valuesOf(statements: Statement[]): Expression[] {
  return statements.flatMap((statement) =>
    statement.kind === "block" ? valuesOf(statement.body) : "value" in statement ? [statement.value] : [],
  );
}

/** `root` and every expression inside it, mapping bodies included, in no set order. */
export function descendantsOf(root: Expression): Expression[] {
  const found = [root];
  for (const expression of found) {
    for (const operand of operandsOf(expression)) found.push(operand);
    if (expression.kind === "mapping") for (const value of valuesOf(expression.body)) found.push(value);
  }
  return found;
}
