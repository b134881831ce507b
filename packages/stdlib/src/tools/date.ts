import { timeOf } from "../realm.js";
import { pureTool, syncTool } from "../sync-tool.js";

const ISO =
  /^((?:\d{4}|[+-]\d{6})(?:-\d\d){0,2})(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(?:Z|([+-]\d\d)(?::?(\d\d))?)?)?$/i;

function parseIso(text: string): number {
  const [, day, time = "00:00", zoneHours, zoneMinutes = "00"] = ISO.exec(text) ?? [];
  // Date.parse would turn 30 February into a day in March.
  if (!day || !(new Date(`${day}T00:00Z`).toJSON() as string | null)?.startsWith(day)) return NaN;
  return Date.parse(`${day}T${time}${zoneHours ? `${zoneHours}:${zoneMinutes}` : "Z"}`);
}

function toEpoch(value: unknown): number {
  return typeof value === "string" ? parseIso(value) : (timeOf(value) ?? NaN);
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
