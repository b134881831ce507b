/** A number as it is, or the finite number that a text spells. */
export function toNumber(value: unknown): number | undefined {
  if (typeof value === "number") return value;
  const number = typeof value === "string" && value.trim() ? Number(value) : NaN;
  return Number.isFinite(number) ? number : undefined;
}
