import { boundedCache } from "../bounded-cache.js";
import { parseIsoTime } from "../iso-time.js";
import { timeOf } from "../realm.js";
import { pureTool, syncTool } from "../sync-tool.js";
import { toNumber } from "../to-number.js";

function toEpoch(value: unknown): number {
  return (typeof value === "string" ? parseIsoTime(value)?.time : timeOf(value)) ?? NaN;
}

/** A new Date, which is invalid for anything but milliseconds, a Date or ISO text. */
const toDate = (value: unknown): Date => new Date(typeof value === "number" ? value : toEpoch(value));

const unlessNaN = (number: number): number | undefined => (Number.isNaN(number) ? undefined : number);

export const now = /* @__PURE__ */ syncTool([], (): number => Date.now());

export const parse = /* @__PURE__ */ pureTool(["in"], ({ in: value }) => unlessNaN(toEpoch(value)));

export const format = /* @__PURE__ */ pureTool(
  ["in"],
  ({ in: value }): string | undefined => (toDate(value).toJSON() as string | null) ?? undefined,
);

const UNIT_MS = { days: 86_400_000, hours: 3_600_000, minutes: 60_000, seconds: 1000, milliseconds: 1 };
type Unit = keyof typeof UNIT_MS;

export const add = /* @__PURE__ */ pureTool(
  ["in", "years", "months", "days", "hours", "minutes", "seconds"],
  (input): number | undefined => {
    const amountOf = (name: string): number => toNumber(input[name] ?? 0) ?? NaN;
    const months = 12 * amountOf("years") + amountOf("months");
    if (!Number.isInteger(months)) return undefined;
    const date = toDate(input.in);
    const day = date.getUTCDate();
    date.setUTCMonth(date.getUTCMonth() + months);
    // The month was too short, and the day ran over into the next.
    if (date.getUTCDate() !== day) date.setUTCDate(0);
    const units = ["days", "hours", "minutes", "seconds"] as const;
    const ms = units.reduce((sum, unit) => sum + amountOf(unit) * UNIT_MS[unit], 0);
    return unlessNaN(date.setTime(date.getTime() + Math.round(ms)));
  },
);

export const diff = /* @__PURE__ */ pureTool(["in", "from", "unit"], ({ in: to, from, unit }): number | undefined => {
  const name = unit ?? "milliseconds";
  if (typeof name !== "string" || !Object.hasOwn(UNIT_MS, name)) return undefined;
  // Adding zero turns -0 into 0.
  return unlessNaN(Math.trunc((toDate(to).getTime() - toDate(from).getTime()) / UNIT_MS[name as Unit]) + 0);
});

const offsetFormatOf = /* @__PURE__ */ boundedCache(
  512,
  (timeZone) => new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" }),
);

/** How many milliseconds the zone's clocks are ahead of UTC at that time; NaN if there is no such zone or time. */
function offsetOf(zone: unknown, date: Date): number {
  if (typeof zone !== "string") return zone == null ? 0 : NaN;
  try {
    const offset = /GMT(?:(\S)(\d+):(\d+)(?::(\d+))?)?$/.exec(offsetFormatOf(zone).format(date))!;
    const [, sign = "+", hours = 0, minutes = 0, seconds = 0] = offset;
    return (sign === "+" ? 1000 : -1000) * (+hours * 3600 + +minutes * 60 + +seconds);
  } catch {
    return NaN;
  }
}

export const parts = /* @__PURE__ */ pureTool(["in", "zone"], ({ in: value, zone }) => {
  const date = toDate(value);
  if (Number.isNaN(date.setTime(date.getTime() + offsetOf(zone, date)))) return undefined;
  return {
    year: date.getUTCFullYear(),
    month: date.getUTCMonth() + 1,
    day: date.getUTCDate(),
    hour: date.getUTCHours(),
    minute: date.getUTCMinutes(),
    second: date.getUTCSeconds(),
    weekday: date.getUTCDay() || 7,
  };
});
