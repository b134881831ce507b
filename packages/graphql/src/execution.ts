import { SharedState } from "@bridgelang/core/internal";
import type { GraphQLResolveInfo } from "graphql";
import type { Bridges } from "./bridges.js";
import { BridgeRequest, type Options } from "./request.js";

/** One transform, as its resolvers know it. */
export interface Source {
  options: Options;
  bridgesFor(context: unknown): Bridges;
}

/** One execution as one transform sees it. The host's router and mappers are each asked once, even when they throw. */
export class Execution {
  readonly scope: SharedState;
  private routed: Bridges | undefined = undefined;
  private started: BridgeRequest | undefined = undefined;
  private refusal: { error: unknown } | undefined = undefined;

  constructor(
    readonly source: Source,
    readonly rootValue: unknown,
    /** The same execution for another transform, where a schema has had several. */
    readonly other: Execution | undefined,
  ) {
    this.scope = other?.scope ?? new SharedState();
  }

  bridges(context: unknown): Bridges {
    if (this.routed) return this.routed;
    if (this.refusal) throw this.refusal.error;
    try {
      return (this.routed = this.source.bridgesFor(context));
    } catch (error) {
      this.refusal = { error };
      throw error;
    }
  }

  request(context: unknown, info: GraphQLResolveInfo): BridgeRequest {
    if (this.started) return this.started;
    if (this.refusal) throw this.refusal.error;
    try {
      return (this.started = new BridgeRequest(this.source.options, this.scope, context, info));
    } catch (error) {
      this.refusal = { error };
      throw error;
    }
  }
}

// A context may serve many requests, but every executor makes the variable values anew for each.
const executions = new WeakMap<object, Execution>();

export function executionOf(source: Source, { variableValues, rootValue }: GraphQLResolveInfo): Execution {
  let latest = executions.get(variableValues);
  // The events of a subscription share their variables, and each is a request of its own.
  if (latest !== undefined && !Object.is(latest.rootValue, rootValue)) latest = undefined;
  for (let known = latest; known !== undefined; known = known.other) if (known.source === source) return known;
  const execution = new Execution(source, rootValue, latest);
  executions.set(variableValues, execution);
  return execution;
}
