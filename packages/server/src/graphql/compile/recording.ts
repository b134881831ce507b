// graphql-jit differs from graphql-js in how it reports errors and spreads nulls, so only its answers without errors are
// used. At the first sign of one, graphql-js takes over. It is given what the resolvers have returned so far, so none
// runs twice.

import { responsePathAsArray, type GraphQLFieldResolver, type GraphQLResolveInfo } from "graphql";

export type Resolver = GraphQLFieldResolver<unknown, unknown>;

interface Call {
  path: GraphQLResolveInfo["path"];
  outcome: unknown;
  hasThrown: boolean;
}

const keyOf = (path: Call["path"]): string => responsePathAsArray(path).join(".");

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === "function";

/** What graphql-jit waits on. Left with a real promise, it would never answer after an exception in its own callback. */
class Watched {
  constructor(
    private readonly promise: PromiseLike<unknown>,
    private readonly recording: Recording,
  ) {}

  // oxlint-disable-next-line unicorn/no-thenable -- being one is its purpose
  then(onValue: (value: unknown) => void): void {
    const { recording } = this;
    this.promise.then((value) => {
      try {
        if (!recording.isHandedOver) onValue(value);
      } catch {
        recording.handOver();
      }
    }, recording.handOver);
  }
}

/** The resolver calls of one execution. It is the context of both executors. */
export class Recording {
  isHandedOver = false;
  private readonly calls: Call[] = [];
  private byPath: Map<string, Call> | undefined = undefined;

  constructor(
    private readonly context: unknown,
    /** The adapter knows an execution by this object, so the resolvers see the same one under both executors. */
    readonly variableValues: GraphQLResolveInfo["variableValues"],
    private readonly onHandOver: () => void,
  ) {}

  readonly handOver = (): void => {
    if (this.isHandedOver) return;
    this.isHandedOver = true;
    this.onHandOver();
  };

  /** For graphql-jit. Its `info` is made anew for each call. */
  record(resolve: Resolver, source: unknown, args: unknown, info: GraphQLResolveInfo): unknown {
    if (this.isHandedOver) return null;
    (info as { variableValues: unknown }).variableValues = this.variableValues;
    try {
      const outcome = resolve(source, args, this.context, info);
      this.calls.push({ path: info.path, outcome, hasThrown: false });
      return isThenable(outcome) ? new Watched(outcome, this) : outcome;
    } catch (error) {
      this.calls.push({ path: info.path, outcome: error, hasThrown: true });
      this.handOver();
      return null;
    }
  }

  /** For graphql-js. */
  replay(resolve: Resolver, source: unknown, args: unknown, info: GraphQLResolveInfo): unknown {
    this.byPath ??= new Map(this.calls.map((call) => [keyOf(call.path), call]));
    const call = this.byPath.get(keyOf(info.path));
    if (!call) return resolve(source, args, this.context, { ...info, variableValues: this.variableValues });
    if (call.hasThrown) throw call.outcome;
    return call.outcome;
  }
}
