// The parts that schema.ts describes a document with, and the state of one check.

import type { SourceLocation } from "../document.js";

export type Check = (value: unknown, checker: Checker) => void;
/** Throws a `Damage` unless the value is a `Type`. `Type` appears twice, so that only its exact rule fits a field. */
export type Rule<Type> = Check & { type?: (value: Type) => Type };
export type Fields<Type> = { [Key in keyof Required<Type>]: Rule<Type[Key]> };
export type Loose = Record<string, unknown>;

export class Damage {
  /** The keys that lead to it. They are added as it is thrown outward, so a sound document pays nothing for them. */
  readonly path: (string | number)[] = [];
  /** Of the innermost node around it that has a sound one. */
  loc?: SourceLocation;

  constructor(readonly problem: string) {}
}

export interface Checker {
  /** Whether the block being checked is written in 1.6. */
  isStrict: boolean;
  /** How many expressions, and how many brackets and blocks, are open. */
  depth: number;
  nesting: number;
}

export const isRecord = (value: unknown): value is Loose =>
  typeof value === "object" && value !== null && !Array.isArray(value);

function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (Object(value) !== value) return value === undefined ? "nothing" : String(value as number);
  return Array.isArray(value) ? `a list of ${value.length}` : "an object";
}

export function refuse(problem: string): never {
  throw new Damage(problem);
}

export function mismatch(expected: string, value: unknown): never {
  refuse(`expected ${expected}, found ${describe(value)}`);
}

export const isLocation = (value: unknown): value is SourceLocation =>
  isRecord(value) &&
  isCount(value.startLine) &&
  isCount(value.startColumn) &&
  isCount(value.endLine) &&
  isCount(value.endColumn);

export const isCount = (value: unknown): value is number => Number.isSafeInteger(value) && (value as number) > 0;

export function checkAt(holder: object, key: string | number, rule: Check, checker: Checker): void {
  try {
    rule((holder as Loose)[key], checker);
  } catch (damage) {
    if (damage instanceof Damage) {
      const { loc } = holder as Loose;
      damage.path.unshift(key);
      if (isLocation(loc)) damage.loc ??= loc;
    }
    throw damage;
  }
}

export const satisfying =
  <Type>(expected: string, test: (value: unknown) => boolean): Rule<Type> =>
  (value) =>
    test(value) || mismatch(expected, value);

export const oneOf = <const Type extends string | true>(...options: Type[]): Rule<Type> =>
  satisfying(options.join(" or "), (value) => options.includes(value as Type));

export const optional =
  <Type>(rule: Rule<Type>): Rule<Type | undefined> =>
  (value, checker) =>
    value === undefined || rule(value, checker);

export const listOf =
  <Item>(rule: Rule<Item>, least = 0): Rule<Item[]> =>
  (value, checker) => {
    if (!Array.isArray(value) || value.length < least) mismatch(least ? "a list that is not empty" : "a list", value);
    for (let index = 0; index < value.length; index++) checkAt(value, index, rule, checker);
  };

const unknownKey: Rule<undefined> = (value) => value === undefined || refuse("there is no such key");

/** A key that is not among `fields` is damage: it may be a misspelt `when` or `after`. */
export function record<Type>(fields: Fields<Type>): Rule<Type> {
  const rules = Object.entries<Check>(fields);
  return (value, checker) => {
    if (!isRecord(value)) mismatch("an object", value);
    for (const key of Object.keys(value)) if (!Object.hasOwn(fields, key)) checkAt(value, key, unknownKey, checker);
    for (const [key, rule] of rules) checkAt(value, key, rule, checker);
  };
}

/** `rule`, and then `problemOf`, for what depends on several fields. */
export const refined =
  <Type>(rule: Rule<Type>, problemOf: (value: Type, checker: Checker) => string | false | undefined): Rule<Type> =>
  (value, checker) => {
    rule(value, checker);
    const problem = problemOf(value as Type, checker);
    if (problem) refuse(problem);
  };

/** Counts one level of `measure`. Past the parser's limits a document could overflow the stack, here or later. */
export const limited =
  <Type>(measure: "depth" | "nesting", limit: number, rule: Rule<Type>): Rule<Type> =>
  (value, checker) => {
    if (++checker[measure] > limit) refuse("it is nested too deeply");
    rule(value, checker);
    checker[measure]--;
  };
