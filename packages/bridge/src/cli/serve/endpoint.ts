import type { IncomingHttpHeaders } from "node:http";
import type { Logger, ToolMap } from "@bridgelang/core";
import type { EngineOption } from "../../execute.js";
import type { Context } from "../context.js";
import { toJson } from "../output.js";

/** A request that the server has admitted and read. */
export interface Call {
  method: string;
  url: URL;
  headers: IncomingHttpHeaders;
  body: Uint8Array<ArrayBuffer>;
  context: Context;
  /** Aborted when the client goes away. */
  signal: AbortSignal;
  waitUntil: (work: Promise<unknown>) => void;
}

export interface Reply {
  status: number;
  headers: Record<string, string>;
  body?: string;
}

/** Answers for one version of the files. A reload makes a new one, and calls in flight finish on the old. */
export interface Endpoint {
  /** The method and path of each thing that it serves. */
  routes: [methods: string, path: string][];
  answer(call: Call): Promise<Reply>;
}

export interface EngineSettings extends EngineOption {
  tools: ToolMap;
  logger: Logger;
  toolTimeoutMs: number | undefined;
}

export function jsonReply(status: number, data: unknown, headers: Reply["headers"] = {}): Reply {
  return { status, headers: { "content-type": "application/json; charset=utf-8", ...headers }, body: toJson(data) };
}

/** An answer other than data. Its message is for the client. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    message: string,
    readonly headers: Reply["headers"] = {},
  ) {
    super(message);
  }

  /** In GraphQL's shape, so that a client reads errors one way with a schema and without. */
  toReply(): Reply {
    const { status, code, message, headers } = this;
    return jsonReply(status, { errors: [{ message, extensions: { code } }] }, headers);
  }
}

export function requireMethod(method: string, allowed: string[], why = ""): void {
  if (allowed.includes(method)) return;
  const allow = allowed.join(", ");
  throw new Refusal(405, "METHOD_NOT_ALLOWED", `${why}Use ${allow}, not ${method}.`, { allow });
}
