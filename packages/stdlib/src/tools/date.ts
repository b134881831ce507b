import { parseIsoTime } from "../iso-time.js";
import { timeOf } from "../realm.js";
import { pureTool, syncTool } from "../sync-tool.js";

function toEpoch(value: unknown): number {
  return (typeof value === "string" ? parseIsoTime(value)?.time : timeOf(value)) ?? NaN;
}

export const now = /* @__PURE__ */ syncTool([], (): number => Date.now());

export const parse = /* @__PURE__ */ pureTool(["in"], ({ in: value }): number | undefined => {
  const epoch = toEpoch(value);
  return Number.isNaN(epoch) ? undefined : epoch;
});

export const format = /* @__PURE__ */ pureTool(
  ["in"],
  ({ in: value }): string | undefined =>
    (new Date(typeof value === "number" ? value : toEpoch(value)).toJSON() as string | null) ?? undefined,
);
