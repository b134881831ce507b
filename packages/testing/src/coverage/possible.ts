// What a step could give in some run: a set of known values, and of stand-ins for those that only a run can tell.

import { Failure, helpers, type OperatorStep, type PathStep } from "@bridgelang/core/internal";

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
const sampleOf = (value: unknown): unknown => (isExact(value) ? value : Number(value !== FALSY));
const blur = (value: unknown): unknown => (value == null ? value : isFalsy(value) ? FALSY : TRUTHY);

export function possibleResults({ operator }: OperatorStep, operands: unknown[][]): Possible {
  const isLarge = operands.reduce((pairs, values) => pairs * values.length, 1) > MAX_PAIRS;
  const [left = [], right] = isLarge ? operands.map((values) => [...new Set(values.map(blur))]) : operands;
  const cases = left.flatMap((a) => right?.map((b) => [a, b]) ?? [[a]]);
  return new Set(
    cases.flatMap((args): unknown[] => {
      // Beside a missing value, and under a test for truth, one sample speaks for all the values it stands for.
      const isDecided = args.every(isExact) || args.some((arg) => arg == null) || ["not", "truthy"].includes(operator);
      if (isDecided) return [helpers[operator](sampleOf(args[0]), sampleOf(args[1]))];
      return ARITHMETIC.has(operator) ? [TRUTHY, FALSY] : [true, false];
    }),
  );
}

export function possibleReads(base: unknown, info: PathStep["info"]): Possible {
  const [first, ...rest] = info.segments;
  if (!first) return only(base);
  if (isExact(base)) {
    const value = helpers.readPath(base, info);
    return only(value instanceof Failure ? FAILS : value);
  }
  const known = base instanceof KnownObject ? base : undefined;
  const held = known?.fields.get(String(first.key)) ?? (known?.isOpen === false ? only(undefined) : ANY);
  const onward = valuesIn(held).map((value) => possibleReads(value, { ...info, segments: rest }));
  return union(...onward, known || first.isOptional ? NOTHING : only(FAILS));
}
