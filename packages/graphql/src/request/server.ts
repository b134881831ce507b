// What servers put in their context that a run can use.

import type { RunOptions } from "@bridgelang/core";
import { getOrCreate } from "@bridgelang/core/internal";

/** Node's ServerResponse, and so that of Express. */
interface NodeResponse {
  writableEnded: boolean;
  destroyed: boolean;
  once(event: "close", listener: () => void): unknown;
}

interface ServerContext {
  request?: { signal?: unknown };
  signal?: unknown;
  res?: Partial<NodeResponse>;
  waitUntil?: unknown;
}

const responseSignals = new WeakMap<NodeResponse, AbortSignal>();

/** Not by class, since Yoga brings its own fetch types. */
export function isSignal(value: unknown): value is AbortSignal {
  const signal = value as Partial<AbortSignal> | undefined;
  return typeof signal?.aborted === "boolean" && typeof signal.addEventListener === "function";
}

function abortOnDisconnect(response: NodeResponse): AbortSignal {
  const controller = new AbortController();
  const onClose = (): void => {
    if (!response.writableEnded) controller.abort();
  };
  if (response.destroyed) onClose();
  else response.once("close", onClose);
  return controller.signal;
}

/** The signal of a fetch `request`, a `signal`, or one for a Node `res` that closes before its reply is sent. */
export function serverSignalOf(context: unknown): AbortSignal | undefined {
  if (context == null) return undefined;
  const { request, signal, res } = context as ServerContext;
  const requestSignal = request?.signal;
  if (isSignal(requestSignal)) return requestSignal;
  if (isSignal(signal)) return signal;
  if (typeof res?.writableEnded !== "boolean" || typeof res.once !== "function") return undefined;
  return getOrCreate(responseSignals, res as NodeResponse, () => abortOnDisconnect(res as NodeResponse));
}

/** Yoga's keeps an edge runtime, or a server that is shutting down, alive for fire-and-forget calls. */
export function waitUntilOf(context: unknown): RunOptions["waitUntil"] {
  const waitUntil = (context as ServerContext | undefined)?.waitUntil;
  return typeof waitUntil === "function" ? (work) => waitUntil.call(context, work) : undefined;
}
