// Operators: the common types are handled in place, and the runtime's function for the operator takes the rest.

import { operandsOf, type CheckedStep, type OperatorStep, type Step } from "@bridgelang/core/internal";
import { fixedCandidatesOf } from "./can-fail.js";
import { grouped, join, js, type Code } from "./code.js";
import { consume, consumeAll, unlessFailure } from "./operands.js";
import type { Fail, Writer } from "./writer.js";

const ON_NUMBERS: Partial<Record<(OperatorStep | CheckedStep)["operator"], Code>> = {
  add: js`+`,
  subtract: js`-`,
  multiply: js`*`,
  divide: js`/`,
  remainder: js`%`,
  finiteAdd: js`+`,
  finiteSubtract: js`-`,
  finiteMultiply: js`*`,
  finiteDivide: js`/`,
  finiteRemainder: js`%`,
  less: js`<`,
  lessOrEqual: js`<=`,
  greater: js`>`,
  greaterOrEqual: js`>=`,
  strictLess: js`<`,
  strictLessOrEqual: js`<=`,
  strictGreater: js`>`,
  strictGreaterOrEqual: js`>=`,
};

/** Against a value that is neither null nor absent, the two versions agree with JavaScript. */
const AGAINST_PRESENT: Partial<Record<OperatorStep["operator"], Code>> = {
  equal: js`===`,
  strictEqual: js`===`,
  notEqual: js`!==`,
  strictNotEqual: js`!==`,
};

/** The operands, each in a form that may be repeated, and a test for each that is not known to be a number. */
function holdOperands(writer: Writer, steps: Step[], given: Code[]): { operands: Code[]; areNumbers: Code[] } {
  const operands = given.map((operand, n) => (steps[n]!.kind === "literal" ? operand : writer.hold(operand)));
  const isNumber = (step: Step): boolean =>
    step.kind === "position" || (step.kind === "literal" && typeof step.value === "number");
  const unknown = operands.filter((_, n) => !isNumber(steps[n]!));
  return { operands, areNumbers: unknown.map((operand) => js`typeof ${operand} === "number"`) };
}

export function emitOperator(writer: Writer, step: OperatorStep, fail: Fail): Code {
  const { operator } = step;
  const steps = operandsOf(step);
  const given = consumeAll(writer, steps, fail);
  if (operator === "not") return js`!${given[0]}`;
  if (operator === "truthy") return js`!!${given[0]}`;
  const identity = AGAINST_PRESENT[operator];
  if (identity && steps.some((operand) => operand.kind === "literal" && operand.value != null)) {
    return grouped(js`${given[0]} ${identity} ${given[1]}`);
  }
  const symbol = ON_NUMBERS[operator];
  if (!symbol) return js`${writer.unit.helper(operator)}(${given})`;
  const { operands, areNumbers } = holdOperands(writer, steps, given);
  const onNumbers = js`${operands[0]} ${symbol} ${operands[1]}`;
  if (areNumbers.length === 0) return grouped(onNumbers);
  return grouped(js`${join(areNumbers, js` && `)} ? ${onNumbers} : ${writer.unit.helper(operator)}(${operands})`);
}

export function emitChecked(writer: Writer, step: CheckedStep, fail: Fail): Code {
  const { unit } = writer;
  const { operator, left, site } = step;
  const candidates = fixedCandidatesOf(step);
  if (candidates) {
    const value = writer.hold(consume(writer, left, fail));
    const comparisons = candidates.map((candidate) => js`${value} === ${candidate}`);
    const isFound = grouped(join(comparisons, js` || `));
    return operator === "isIn" ? isFound : grouped(js`${value} != null && !${isFound}`);
  }

  const steps = operandsOf(step);
  const given = consumeAll(writer, steps, fail);
  const general = (operands: Code[]): Code => js`${unit.helper(operator)}(${unit.constant(site, "site")}, ${operands})`;
  const symbol = ON_NUMBERS[operator];
  writer.from(site);
  if (operator === "raise") {
    fail(general(given));
    return js`undefined`;
  }
  if (operator === "isIn" || operator === "isNotIn") {
    const isMember = writer.hold(general(given), "isMember");
    writer.block(js`if (typeof ${isMember} !== "boolean")`, () => fail(isMember));
    return isMember;
  }
  if (!symbol && operator !== "holds") return unlessFailure(writer, general(given), fail);

  const { operands, areNumbers } = holdOperands(writer, steps, given);
  const result = writer.variable(symbol ? "number" : "holds", symbol ? undefined : operands[0]);
  const isCommon = symbol
    ? join([...areNumbers, js`Number.isFinite((${result} = ${operands[0]} ${symbol} ${operands[1]}))`], js` && `)
    : js`typeof ${result} === "boolean"`;
  writer.block(js`if (!(${isCommon}))`, () => {
    writer.add(js`${result} = ${general(operands)};`);
    unlessFailure(writer, result, fail);
  });
  return result;
}
