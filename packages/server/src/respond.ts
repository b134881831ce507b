// The tool `http.respond`, through which a program sets its reply's status and headers.

import type { ToolMap } from "@bridgelang/core";
import { findTool, getOrCreate, SyncContext } from "@bridgelang/core/internal";
import type { ToolContext } from "@bridgelang/stdlib";
import type { Context } from "./context.js";
import type { Headers } from "./http/reply.js";
import { isRecord } from "./json/text.js";
import { withTools } from "./tools.js";

const NAME = "http.respond";

export interface ReplyHead {
  status?: number | undefined;
  headers?: Headers | undefined;
}

interface Call extends ReplyHead {
  run: ReturnType<typeof SyncContext.runOf>;
}

/** By the request's context, which is an object of its own for each. */
const callsByRequest = new WeakMap<object, Call[]>();

/** These say how the body is framed and encoded. */
const SERVERS_OWN =
  /^(connection|content-(length|encoding)|keep-alive|proxy-connection|te|trailer|transfer-encoding|upgrade)$/;
const JSON_TYPE = /^application\/([\w.-]+\+)?json *(; *charset=utf-8)?$/i;

/** These explain a refusal. Any other could grant what was refused, as a session's cookie would. */
const OF_A_REFUSAL = ["www-authenticate", "retry-after"];

function readStatus(status: unknown): number | undefined {
  if (status == null) return undefined;
  if (typeof status === "number" && Number.isInteger(status) && status >= 200 && status <= 599) return status;
  throw new TypeError(`${NAME}: "status" must be a whole number from 200 to 599`);
}

function readValue(name: string, value: unknown): string {
  if (typeof value !== "string" && typeof value !== "number" && typeof value !== "boolean") {
    throw new TypeError(`${NAME}: the header "${name}" must be text, a number, a boolean or a list of those`);
  }
  const text = String(value);
  if (/[^\t -~]/.test(text)) {
    throw new TypeError(
      `${NAME}: the header "${name}" holds a line break, or another character outside printable ASCII`,
    );
  }
  // As a page, the body would run whatever script its data holds.
  if (name === "content-type" && !JSON_TYPE.test(text)) {
    throw new TypeError(`${NAME}: the body is JSON, so its "content-type" must be a JSON type`);
  }
  return text;
}

function readHeaders(given: unknown): Headers {
  if (!isRecord(given)) throw new TypeError(`${NAME}: "headers" must be an object`);
  const entries = Object.entries(given).flatMap(([key, value]): [string, string[]][] => {
    const name = key.toLowerCase();
    if (!/^[\w!#$%&'*+.^`|~-]+$/.test(key) || key === "__proto__") {
      throw new TypeError(`${NAME}: ${JSON.stringify(key)} is not a header's name`);
    }
    if (SERVERS_OWN.test(name)) throw new TypeError(`${NAME}: only the server sets the header "${name}"`);
    const values = [value].flat().filter((item) => item != null);
    return values.length === 0 ? [] : [[name, values.map((item) => readValue(name, item))]];
  });
  return Object.fromEntries(entries);
}

function respond({ status, headers }: Record<string, unknown>, context: ToolContext): null {
  const run = SyncContext.runOf(context);
  if (run.outcome) throw new Error(`${NAME}: the operation has answered already`);
  const call = { run, status: readStatus(status), headers: readHeaders(headers ?? {}) };
  getOrCreate(callsByRequest, run.context as object, () => []).push(call);
  return null;
}
// A trace would show the cookies that it sets.
respond.bridge = { sync: true, inputs: ["status", "headers"], trace: false };

/** The tools with `http.respond`, unless they have their own. Outside a server it only checks its input. */
export function withRespond(tools: ToolMap = {}): ToolMap {
  return findTool(tools, { fn: NAME }) ? tools : withTools(tools, { [NAME]: respond });
}

const hasFailed = ({ run: { outcome } }: Call): boolean =>
  !outcome || outcome instanceof Error || !!outcome.errors?.length;

/** What a request's calls come to. A later one wins, but for cookies, which add up. */
export function replyHeadOf(context: Context | undefined): ReplyHead | undefined {
  const calls = callsByRequest.get(context as object);
  if (!calls) return undefined;
  const headers = new Map<string, string[]>();
  let status: number | undefined;
  for (const call of calls) {
    const isRefused = hasFailed(call);
    if (!isRefused) status = call.status ?? status;
    for (const [name, values] of Object.entries(call.headers ?? {})) {
      if (isRefused && !OF_A_REFUSAL.includes(name)) continue;
      headers.set(name, [name === "set-cookie" ? (headers.get(name) ?? []) : [], values].flat());
    }
  }
  return { status, headers: Object.fromEntries(headers) };
}
