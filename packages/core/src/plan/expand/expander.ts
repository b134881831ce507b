import type { Declaration } from "../../bind/types.js";
import type { CallExpression, Expression, PipeExpression } from "../../document.js";
import type { Step } from "../types.js";
import { EVERYTHING, type Demand } from "./demand.js";
import type { Draft, Escape, Instance, Source } from "./draft.js";

/** Where an expression stands. */
export interface Position {
  instance: Instance;
  demand: Demand;
  escape?: Escape | undefined;
  /** The part of a tool's input that the value is. The keys of an object lead on from it. */
  input?: { tool: number; path: string[] } | undefined;
  /** A filter is being checked, so of an object only the entries that can drop the element matter. */
  isCheck?: boolean | undefined;
}

/** Expressions hold nodes and scopes, which hold expressions: this lets each live in a file of its own. */
export interface Expander {
  draft: Draft;
  expression(expression: Expression, position: Position): Step;
  /** The value of an alias, or the result of a node or define. */
  named(declaration: Declaration, from: Instance, demand: Demand): Step;
  invocation(invocation: PipeExpression | CallExpression, position: Position): Step;
  /** The object of a bridge, define or array body, with its checks. */
  scope(instance: Instance, demand: Demand): Step;
  /** One wire, or several to the same target. */
  sources(sources: Source[], demand: Demand): Step;
}

/** A value that is consumed where it stands, so that all of it is needed and none of it is escaped. */
export function planOperand(expander: Expander, expression: Expression, instance: Instance): Step {
  return expander.expression(expression, { instance, demand: EVERYTHING });
}

/** The escape of the longest part of `path` that has one. */
export function escapeAt({ traits }: Draft, input: Position["input"]): Escape | undefined {
  if (!input) return undefined;
  const { tool, path } = input;
  const leadsHere = (key: string): boolean => path.some((_, n) => path.slice(0, n + 1).join(".") === key);
  const key = traits[tool]!.escaped.findLast(leadsHere);
  return key === undefined ? undefined : { tool, key };
}
