import { type Inputs, syncTool } from "./sync-tool.js";

const ISO =
  /^((?:\d{4}|[+-]\d{6})(?:-\d\d){0,2})(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(?:Z|([+-]\d\d)(?::?(\d\d))?)?)?$/i;

function parseIso(text: string): number {
  const [, day, time = "00:00", zoneHours, zoneMinutes = "00"] = ISO.exec(text) ?? [];
  // Date.parse would turn 30 February into a day in March.
  if (!day || !(new Date(`${day}T00:00Z`).toJSON() as string | null)?.startsWith(day)) return NaN;
  return Date.parse(`${day}T${time}${zoneHours ? `${zoneHours}:${zoneMinutes}` : "Z"}`);
}

function toEpoch(value: unknown): number {
  return typeof value === "string" ? parseIso(value) : value instanceof Date ? value.getTime() : NaN;
}

export const date = {
  now: syncTool((): number => Date.now()),
  parse: syncTool(({ in: value }: Inputs): number | undefined => {
    const epoch = toEpoch(value);
    return Number.isNaN(epoch) ? undefined : epoch;
  }),
  format: syncTool(
    ({ in: value }: Inputs): string | undefined =>
      (new Date(typeof value === "number" ? value : toEpoch(value)).toJSON() as string | null) ?? undefined,
  ),
};
