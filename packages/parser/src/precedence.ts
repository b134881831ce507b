import type { BinaryOperator, Expression } from "@bridgelang/core/internal";

/** How tightly each form binds, loosest first. */
export const LEVEL = {
  catch: 0,
  chain: 1,
  ternary: 2,
  or: 3,
  and: 4,
  not: 5,
  compare: 6,
  sum: 7,
  product: 8,
  negate: 9,
  mapping: 10,
  pipe: 11,
  atom: 12,
} as const;

export const OPERATOR_LEVEL: Record<BinaryOperator, number> = {
  or: LEVEL.or,
  and: LEVEL.and,
  "==": LEVEL.compare,
  "!=": LEVEL.compare,
  "<": LEVEL.compare,
  "<=": LEVEL.compare,
  ">": LEVEL.compare,
  ">=": LEVEL.compare,
  in: LEVEL.compare,
  "not in": LEVEL.compare,
  "+": LEVEL.sum,
  "-": LEVEL.sum,
  "*": LEVEL.product,
  "/": LEVEL.product,
  "%": LEVEL.product,
};

/** What `catch` binds to before a comparison does. Lists and objects count, as they did when they were JSON. */
export const isWrittenAsLiteral = ({ kind }: Expression): boolean =>
  kind === "literal" || kind === "list" || kind === "object";
