// What servers put in their context that a run can use.

import type { RunOptions } from "@bridgelang/core";
import { getOrCreate } from "@bridgelang/core/internal";

/** Node's ServerResponse, and so that of Express. */
interface NodeResponse extends NodeSocket {
  writableEnded: boolean;
}

interface NodeSocket {
  destroyed: boolean;
  once(event: "close", listener: () => void): unknown;
}

interface ServerContext {
  /** A fetch Request, or Node's own, or Fastify's around it. Only the last two have a socket. */
  request?: { signal?: unknown; socket?: Partial<NodeSocket> };
  /** Fastify's, which Mercurius always adds. */
  reply?: { raw?: Partial<NodeResponse> };
  signal?: unknown;
  res?: Partial<NodeResponse>;
  waitUntil?: unknown;
}

const closeSignals = new WeakMap<NodeSocket, AbortSignal>();

/** Not by class, since Yoga brings its own fetch types. */
export function isSignal(value: unknown): value is AbortSignal {
  const signal = value as Partial<AbortSignal> | undefined;
  return typeof signal?.aborted === "boolean" && typeof signal.addEventListener === "function";
}

/** Aborts when a socket closes, or a response does before it has been sent. */
function closeSignalOf(stream: NodeSocket, isSent: () => boolean): AbortSignal {
  return getOrCreate(closeSignals, stream, () => {
    const controller = new AbortController();
    const onClose = (): void => {
      if (!isSent()) controller.abort();
    };
    if (stream.destroyed) onClose();
    else stream.once("close", onClose);
    return controller.signal;
  });
}

const isResponse = (value: Partial<NodeResponse> | undefined): value is NodeResponse =>
  typeof value?.writableEnded === "boolean" && typeof value.once === "function";

/** The signal of a fetch `request`, a `signal`, or one for a Node response that closes before its reply is sent. */
export function serverSignalOf(context: unknown): AbortSignal | undefined {
  if (context == null) return undefined;
  const { request, signal, res, reply } = context as ServerContext;
  // The signal of a Node request tells that its body has been read, not that the client has left.
  const requestSignal = request?.socket ? undefined : request?.signal;
  if (isSignal(requestSignal)) return requestSignal;
  if (isSignal(signal)) return signal;
  const response = isResponse(res) ? res : reply?.raw;
  return isResponse(response) ? closeSignalOf(response, () => response.writableEnded) : undefined;
}

/** For a context with a Node request and no response. It also aborts when the connection closes after the reply. */
export function connectionSignalOf(context: unknown): AbortSignal | undefined {
  const socket = (context as ServerContext | undefined)?.request?.socket;
  return typeof socket?.once === "function" ? closeSignalOf(socket as NodeSocket, () => false) : undefined;
}

/** Yoga's keeps an edge runtime, or a server that is shutting down, alive for fire-and-forget calls. */
export function waitUntilOf(context: unknown): RunOptions["waitUntil"] {
  const waitUntil = (context as ServerContext | undefined)?.waitUntil;
  return typeof waitUntil === "function" ? (work) => waitUntil.call(context, work) : undefined;
}
