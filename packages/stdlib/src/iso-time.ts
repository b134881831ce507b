const ISO =
  /^((?:\d{4}|[+-]\d{6})(?:-\d\d){0,2})(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d{1,3}(\d*))?)?)(Z|([+-]\d\d)(?::?(\d\d))?)?)?$/i;

export interface IsoTime {
  /** Whole milliseconds since the epoch. */
  time: number;
  /** What the text has beyond those, as a part of one millisecond. */
  fraction: number;
  /** Without a zone, the time is taken as UTC. */
  hasZone: boolean;
}

export function parseIsoTime(text: string): IsoTime | undefined {
  const [, day, clock = "00:00", finer = "", zone, zoneHours, zoneMinutes = "00"] = ISO.exec(text) ?? [];
  // Date.parse would turn 30 February into a day in March.
  if (!day || !(new Date(`${day}T00:00Z`).toJSON() as string | null)?.startsWith(day)) return undefined;
  const time = Date.parse(`${day}T${clock}${zoneHours ? `${zoneHours}:${zoneMinutes}` : "Z"}`);
  return Number.isNaN(time) ? undefined : { time, fraction: Number(`0.${finer}`), hasZone: zone !== undefined };
}
