import type { Declaration } from "../bind/types.js";
import type { Expression, PipeExpression } from "../document.js";
import type { Demand } from "./demand.js";
import type { Draft, Escape, Instance, Source } from "./draft.js";
import type { Step } from "./types.js";

/** Where an expression stands. */
export interface Position {
  instance: Instance;
  demand: Demand;
  escape?: Escape | undefined;
}

/** Expressions hold nodes and scopes, which hold expressions: this lets each live in a file of its own. */
export interface Expander {
  draft: Draft;
  expression(expression: Expression, position: Position): Step;
  /** The value of an alias, or the result of a node or define. */
  named(declaration: Declaration, from: Instance, demand: Demand): Step;
  pipe(pipe: PipeExpression, position: Position): Step;
  /** The object of a bridge, define or array body, with its filters and forces. */
  scope(instance: Instance, demand: Demand): Step;
  /** One wire, or several to the same target. */
  sources(sources: Source[], demand: Demand): Step;
}
