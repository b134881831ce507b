// The one account of each step's operands, in the order of their evaluation.

import type { Cell, Scope, Step } from "./types.js";

type Operand = Step | Step[] | undefined;
type OperandName<Of> = { [Name in keyof Of]-?: Of[Name] extends Operand ? Name : never }[keyof Of];

interface Names<Name = string> {
  /** Evaluated whatever happens. */
  eager: Name[];
  /** Evaluated only if the eager one has the right outcome. */
  lazy: Name[];
}

const has = <Name = never>(eager: Name[] = [], lazy: Name[] = []): Names<Name> => ({ eager, lazy });

const OPERANDS: { [Kind in Step["kind"]]: Names<OperandName<Step & { kind: Kind }>> } = {
  literal: has(),
  root: has(),
  item: has(),
  position: has(),
  read: has(),
  detach: has(),
  signal: has(),
  path: has(["base"]),
  index: has(["holder", "key"]),
  operator: has(["left", "right"]),
  checked: has(["left", "right"]),
  fallback: has(["left"], ["right"]),
  branch: has(["condition"], ["whenTrue", "whenFalse"]),
  sequence: has(["first"], ["next"]),
  text: has(["value"]),
  throw: has(["message"]),
  panic: has(["message"]),
  caught: has(["failed"]),
  template: has(["placeholders"]),
  object: has(["values"]),
  list: has(["values"]),
  mark: has(["value"]),
  whenVisible: has(["own", "subject"]),
  call: has(["input"]),
  all: has(["checks", "value"]),
  unarranged: has(["preconditions", "checks", "value"]),
  guards: has(["first"], ["rest"]),
  frames: has(["list"]),
  map: has(["list"], ["gate", "element"]),
  wait: has(["next"]),
};

const namesOf = ({ kind }: Step): Names => OPERANDS[kind];
const fieldsOf = (step: Step): Record<string, Operand> => step as object as Record<string, Operand>;

function collect(step: Step, names: string[], found: Step[] = []): Step[] {
  for (const name of names) {
    const operand = fieldsOf(step)[name];
    if (Array.isArray(operand)) for (const each of operand) found.push(each);
    else if (operand) found.push(operand);
  }
  return found;
}

export const eagerOperandsOf = (step: Step): Step[] => collect(step, namesOf(step).eager);
export const lazyOperandsOf = (step: Step): Step[] => collect(step, namesOf(step).lazy);
export const operandsOf = (step: Step): Step[] => collect(step, namesOf(step).lazy, eagerOperandsOf(step));

/** The cells that a step and its operands read, start or wait for. */
export function cellsIn(step: Step): Cell[] {
  const own = "cell" in step ? [step.cell] : step.kind === "wait" ? step.cells : [];
  return own.concat(operandsOf(step).flatMap(cellsIn));
}

/** Each operand with the name that it has in the step. */
export function namedOperandsOf(step: Step): [name: string, operand: Step][] {
  const { eager, lazy } = namesOf(step);
  return [...eager, ...lazy].flatMap((name) => collect(step, [name]).map((operand): [string, Step] => [name, operand]));
}

/** A copy of the step with each operand replaced, in order. */
export function mapOperands<Of extends Step>(step: Of, replace: (operand: Step, isEager: boolean) => Step): Of {
  const copy = { ...step };
  const fields = fieldsOf(copy);
  const replaceAll = (names: string[], isEager: boolean): void => {
    for (const name of names) {
      const operand = fields[name];
      if (Array.isArray(operand)) fields[name] = operand.map((each) => replace(each, isEager));
      else if (operand) fields[name] = replace(operand, isEager);
    }
  };
  replaceAll(namesOf(step).eager, true);
  replaceAll(namesOf(step).lazy, false);
  return copy;
}

/** The scope that the lazy operands of a step in `at` are evaluated in. */
export const lazyScopeOf = (step: Step, at: Scope): Scope => (step.kind === "map" ? step.scope : at);
