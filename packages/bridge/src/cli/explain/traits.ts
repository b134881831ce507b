// How a call is made: what it requests, and whether per element, in batches or in pages.

import type { ToolMap } from "@bridgelang/core";
import { findTool, isMissing, type Call, type Shape } from "@bridgelang/core/internal";
import { loopsAround } from "./conditions.js";

/** What only a run can tell is an ellipsis. */
function textOf(shape: Shape, byDefault = "…"): string {
  if (shape.forms.every(isMissing)) return byDefault;
  const { value } = shape;
  if (typeof value === "string" || typeof value === "number") return String(value);
  const [form, other] = shape.forms;
  const parts = form?.kind === "scalar" && !other ? form.parts : undefined;
  return parts?.map((part) => (typeof part === "string" ? part : "{…}")).join("") ?? "…";
}

function httpOptionOf({ tool, input }: Call, name: "batch" | "pages"): Shape | undefined {
  const option = tool.fn === "std.httpCall" ? input.at("http").fields.get(name)?.shape : undefined;
  return option?.forms.every(isMissing) ? undefined : option;
}

export const isBatched = (call: Call): boolean => call.tool.mode === "batch" || !!httpOptionOf(call, "batch");

export function requestOf({ tool, input }: Call): string {
  if (tool.fn !== "std.httpCall" || !input.fields.has("path")) return "";
  return `${textOf(input.at("method"), "GET").toUpperCase()} ${textOf(input.at("path"))}`;
}

function httpTraitsOf(call: Call): (string | undefined)[] {
  const [batch, pages] = [httpOptionOf(call, "batch"), httpOptionOf(call, "pages")];
  const limit = pages?.fields.has("limit") ? ` or ${textOf(pages.at("limit"))} items` : "";
  return [
    batch && `batched by ${textOf(batch.at("param"))}, at most ${textOf(batch.at("max"), "100")} a request`,
    pages && `paged by ${textOf(pages.at("by"))}, at most ${textOf(pages.at("maxPages"), "100")} pages${limit}`,
  ];
}

export function traitsOf(call: Call, tools: ToolMap): string[] {
  const { step, scope, tool } = call;
  const host = findTool(tools, tool);
  const { batch, concurrency } = host?.bridge ?? {};
  const size = typeof batch === "object" && batch.maxBatchSize ? `, at most ${batch.maxBatchSize} a call` : "";
  const iterators = loopsAround(scope).map(({ label }) => label);
  const isRepeated = iterators.length > 0;
  return [
    isRepeated && `for each ${iterators.reverse().join(" of each ")}`,
    tool.mode === "batch" && `batched${size}`,
    tool.mode === "async" && !tool.isPure && isRepeated && host && !isBatched(call) && "not batched",
    ...httpTraitsOf(call),
    tool.mode === "sync" && "synchronous",
    step.memo !== undefined && "memoized",
    isRepeated && concurrency !== undefined && `at most ${concurrency} at once`,
    !host && "not loaded (see --tools)",
  ].filter((trait) => typeof trait === "string");
}
