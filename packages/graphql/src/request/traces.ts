import type { TraceEntry } from "@bridgelang/core";
import { getOrCreate } from "@bridgelang/core/internal";

/** The live lists of one request's runs: fire-and-forget calls add to them after their field has its value. */
export type RequestTraces = TraceEntry[][];

const byContext = new WeakMap<object, RequestTraces[]>();

const requestsOf = (context: unknown): RequestTraces[] => byContext.get(context as object) ?? [];
const endOf = ({ startedAt, durationMs }: TraceEntry): number => startedAt + durationMs;
const inOrder = (request: RequestTraces): TraceEntry[] => request.flat().sort((a, b) => endOf(a) - endOf(b));

export function startTraces(context: unknown): RequestTraces {
  const traces: RequestTraces = [];
  if (typeof context === "object" && context !== null) getOrCreate(byContext, context, () => []).push(traces);
  return traces;
}

/** The calls of every bridged field that ran with this GraphQL context, in order of completion. Needs the `trace` option. */
export function getBridgeTraces(context: unknown): TraceEntry[] {
  return requestsOf(context).flatMap(inOrder);
}

/** The part of Envelop's plugin interface that is used here. */
export interface BridgeTracingPlugin {
  onExecute(start: { args: { contextValue?: unknown } }): {
    onExecuteDone<Result extends object>(done: { result: Result; setResult: (result: Result) => void }): void;
  };
}

/** An Envelop and Yoga plugin that sends a request's traces to the client, as `extensions.traces`. */
export function useBridgeTracing(): BridgeTracingPlugin {
  return {
    onExecute({ args }) {
      const earlier = requestsOf(args.contextValue).length;
      return {
        onExecuteDone({ result, setResult }) {
          const traces = requestsOf(args.contextValue).slice(earlier).flatMap(inOrder);
          if (traces.length === 0 || Symbol.asyncIterator in result) return;
          setResult({ ...result, extensions: { ...(result as { extensions?: object }).extensions, traces } });
        },
      };
    },
  };
}
