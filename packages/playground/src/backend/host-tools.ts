import { getOrCreate } from "@bridgelang/core/internal";
import { createHttpCall, std, type BatchToolFn, type ScalarToolFn, type ToolMap } from "@bridgelang/stdlib";
import type { Fetch } from "./mock-fetch.js";

/** Saved links and drafts may name this tool. New programs use `http.batch`, so it is not offered. */
export const RETIRED_TOOL = "batchGet";

/** Like httpCall with an `id`, but calls that differ only in it share one request: `?id[]=a&id[]=b`. */
function createBatchGet(httpCall: ScalarToolFn): BatchToolFn {
  const batchGet: BatchToolFn = async (inputs, context) => {
    const groups = new Map<string, number[]>();
    inputs.forEach((input, n) => getOrCreate(groups, JSON.stringify({ ...input, id: undefined }), () => []).push(n));
    const results: unknown[] = [];

    const send = async (members: number[]): Promise<void> => {
      const first = inputs[members[0]!]!;
      const id = members.map((n) => inputs[n]!.id ?? "");
      let reply: unknown;
      try {
        reply = await httpCall({ ...first, id, http: { ...(first.http as object), arrays: "brackets" } }, context);
        if (!Array.isArray(reply) || reply.length !== id.length) throw new Error("batchGet needs one item per id");
      } catch (error) {
        reply = members.map(() => error);
      }
      members.forEach((n, at) => (results[n] = (reply as unknown[])[at]));
    };

    await Promise.all([...groups.values()].map(send));
    return results;
  };
  const { pinned, escape } = httpCall.bridge!;
  return Object.assign(batchGet, { bridge: { batch: true as const, pinned, escape } });
}

/** The tools that a program finds here. Each set has an HTTP cache of its own, so no run sees an earlier one's replies. */
export function createHostTools(fetch?: Fetch): ToolMap {
  const httpCall = createHttpCall(fetch);
  return { std: { ...std, httpCall }, [RETIRED_TOOL]: createBatchGet(httpCall) };
}
