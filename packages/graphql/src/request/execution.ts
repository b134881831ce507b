import { ScopeTimers, SharedState } from "@bridgelang/core/internal";
import type { GraphQLResolveInfo } from "graphql";
import type { Bridges } from "../resolve/bridges.js";
import type { Host } from "../host.js";
import { BridgeRequest } from "./request.js";

/** One transform, as its resolvers know it. */
export interface Source {
  host: Host;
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
    /** The same execution for another transform, where a schema has had several. */
    readonly other: Execution | undefined,
  ) {
    this.scope = other?.scope ?? new SharedState();
    this.scope.timers ??= new ScopeTimers();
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
      return (this.started = new BridgeRequest(this.source.host, this.scope, context, info));
    } catch (error) {
      this.refusal = { error };
      throw error;
    }
  }
}

// oxlint-disable-next-line typescript/no-extraneous-class -- its constructor is what lets a subclass add a field to any object
class Existing {
  constructor(object: object) {
    return object;
  }
}

/**
 * A context may serve many requests, but every executor makes the variable values anew for each, so the execution is
 * kept in a private field on them. Nobody else can see it, and a WeakMap would add a third to a small query's time.
 */
class Holder extends Existing {
  #latest: Execution | undefined;

  /** Each event of a subscription is a request. Where they share their variables, its root path tells them apart. */
  static beginEvent(this: void, { path }: GraphQLResolveInfo): void {
    if (!(#latest in path)) new Holder(path);
  }

  static executionOf(this: void, source: Source, info: GraphQLResolveInfo): Execution {
    let object: object = info.variableValues;
    if (info.operation.operation === "subscription") {
      let { path } = info;
      while (path.prev) path = path.prev;
      // graphql-jit makes the paths anew for each field, and the variables for each event.
      if (#latest in path) object = path;
    }
    const holder = #latest in object ? object : new Holder(object);
    const latest = holder.#latest;
    for (let known = latest; known !== undefined; known = known.other) if (known.source === source) return known;
    return (holder.#latest = new Execution(source, latest));
  }
}

export const { beginEvent, executionOf } = Holder;
