// What a step could give in some run: a set of known values, and of stand-ins for those that only a run can tell.

import { Failure, helpers } from "@bridgelang/core/internal";
import type { CheckedStep, ListStep, OperatorStep, PathStep } from "@bridgelang/core/internal";

export type Possible = ReadonlySet<unknown>;

export const FAILS = Symbol("a failure");
export const TRUTHY = Symbol("some truthy value");
export const FALSY = Symbol("false, 0, NaN or empty text");
export const ANY: Possible = new Set([TRUTHY, FALSY, null, undefined]);
export const NOTHING: Possible = new Set();

/** An object of which `fields` is known. Any other key is missing, unless the object is open. */
export class KnownObject {
  constructor(
    readonly fields: ReadonlyMap<string, Possible>,
    readonly isOpen: boolean,
  ) {}
}

/** A list of which it is known what its items can be. */
export class KnownList extends KnownObject {
  constructor(
    readonly items: Possible,
    readonly mayBeEmpty = true,
  ) {
    super(new Map(), true);
  }
}

const ARITHMETIC = new Set(["add", "subtract", "multiply", "divide", "remainder", "negate"]);
/** Past this many pairs of operands, their values are no longer told apart. */
const MAX_PAIRS = 1024;

export const only = (...values: unknown[]): Possible => new Set(values);
export const union = (...sets: Possible[]): Possible => new Set(sets.flatMap((set) => [...set]));
export const where = (set: Possible, keep: (value: unknown) => boolean): Possible => new Set([...set].filter(keep));
export const valuesIn = (set: Possible): unknown[] => [...set].filter((value) => value !== FAILS);
export const failuresIn = (...sets: Possible[]): Possible =>
  sets.some((set) => set.has(FAILS)) ? only(FAILS) : NOTHING;
export const isFalsy = (value: unknown): boolean => value === FALSY || !value;

const isExact = (value: unknown): boolean => typeof value !== "symbol" && !(value instanceof KnownObject);
const isList = (value: unknown): boolean => Array.isArray(value) || value instanceof KnownList;
const sampleOf = (value: unknown): unknown => (isExact(value) ? value : Number(value !== FALSY));
const blur = (value: unknown): unknown => (value == null ? value : isFalsy(value) ? FALSY : TRUTHY);

/** Each way to pick one value for each of one or two operands. */
function combinations(operands: unknown[][]): unknown[][] {
  const isLarge = operands.reduce((pairs, values) => pairs * values.length, 1) > MAX_PAIRS;
  const [left = [], right] = isLarge ? operands.map((values) => [...new Set(values.map(blur))]) : operands;
  return left.flatMap((a) => right?.map((b) => [a, b]) ?? [[a]]);
}

const outcomeOf = (result: unknown): unknown => (result instanceof Failure ? FAILS : result);

export function possibleResults({ operator }: OperatorStep, operands: unknown[][]): Possible {
  return new Set(
    combinations(operands).flatMap((args): unknown[] => {
      // Beside a missing value, and under a test for truth, one sample speaks for all the values it stands for.
      const isDecided = args.every(isExact) || args.some((arg) => arg == null) || ["not", "truthy"].includes(operator);
      if (isDecided) return [helpers[operator](sampleOf(args[0]), sampleOf(args[1]))];
      return ARITHMETIC.has(operator) ? [TRUTHY, FALSY] : [true, false];
    }),
  );
}

/** For operands of which one at least is a stand-in. */
function uncertainResults(operator: CheckedStep["operator"], [left, right]: unknown[], isUnary: boolean): unknown[] {
  switch (operator) {
    case "finiteAdd":
    case "finiteSubtract":
    case "finiteMultiply":
    case "finiteDivide":
    case "finiteRemainder":
    case "finiteNegate":
      return left == null || (!isUnary && right == null) ? [null] : [TRUTHY, FALSY, FAILS];
    case "isIn":
    case "isNotIn": {
      const answers =
        left == null ? [false] : Array.isArray(right) && right.length === 0 ? [operator === "isNotIn"] : [true, false];
      return isList(right) ? answers : right === TRUTHY ? [...answers, FAILS] : [FAILS];
    }
    case "holds":
      return left instanceof KnownObject ? [FAILS] : [left === TRUTHY, FAILS];
    case "toKey":
      return left instanceof KnownObject ? [FAILS] : [TRUTHY, "", FAILS];
    case "itemsOf":
      return isList(left) ? [left] : left === TRUTHY ? [new KnownList(ANY), null] : [null];
    case "raise":
      return [FAILS];
  }
}

export function possibleCheckedResults({ operator, site }: CheckedStep, operands: unknown[][]): Possible {
  return new Set(
    combinations(operands).flatMap((args): unknown[] => {
      if (!args.every(isExact)) return uncertainResults(operator, args, args.length === 1);
      return [outcomeOf(helpers[operator](site, args[0], args[1]))];
    }),
  );
}

/** What is known of a value that may be a list. */
export function asList(value: unknown): KnownList | undefined {
  if (Array.isArray(value)) return new KnownList(new Set(value), value.length === 0);
  return value instanceof KnownList ? value : value === TRUTHY ? new KnownList(ANY) : undefined;
}

export function possibleLists({ items }: ListStep, operands: Possible[]): Possible {
  const parts = operands.map((operand, n) => {
    const values = valuesIn(operand);
    if (!items[n]) return { lists: [new KnownList(new Set(values), false)], mayFail: false };
    const lists = values.flatMap((value) => asList(value ?? []) ?? []);
    return { lists, mayFail: values.some((value) => value != null && !isList(value)) };
  });
  const failures = parts.some(({ mayFail }) => mayFail) ? only(FAILS) : NOTHING;
  if (parts.some(({ lists }) => lists.length === 0)) return failures;
  const held = union(...parts.flatMap(({ lists }) => lists.map((list) => list.items)));
  const mayBeEmpty = parts.every(({ lists }) => lists.some((list) => list.mayBeEmpty));
  return union(failures, only(new KnownList(held, mayBeEmpty)));
}

export function possibleReads(base: unknown, info: PathStep["info"]): Possible {
  const [first, ...rest] = info.segments;
  if (!first) return only(base);
  if (isExact(base)) return only(outcomeOf(helpers.readPath(base, info)));
  const known = base instanceof KnownObject ? base : undefined;
  const isAbsent = known?.isOpen === false && !(first.key in Object.prototype);
  const held = known?.fields.get(String(first.key)) ?? (isAbsent ? only(undefined) : ANY);
  const onward = valuesIn(held).map((value) => possibleReads(value, { ...info, segments: rest }));
  return union(...onward, known || first.isOptional ? NOTHING : only(FAILS));
}
