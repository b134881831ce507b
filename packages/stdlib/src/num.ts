import { type Inputs, syncTool } from "./sync-tool.js";

/** A number as it is, or the finite number that a text spells. */
export function toNumber(value: unknown): number | undefined {
  if (typeof value === "number") return value;
  const number = typeof value === "string" && value.trim() ? Number(value) : NaN;
  return Number.isFinite(number) ? number : undefined;
}

/** Rounds the digits that JavaScript prints for `size`, which is what makes 1.005 a tie. */
function roundPrinted(size: number, digits: number): number {
  const [mantissa, exponent] = size.toExponential().split("e") as [string, string];
  const figures = mantissa.replace(".", "");
  const kept = Number(exponent) + 1 + digits;
  if (kept >= figures.length) return size;
  if (kept < 0) return 0;
  return Number(`${BigInt(figures.slice(0, kept)) + (figures[kept]! >= "5" ? 1n : 0n)}e${-digits}`);
}

const SCALES = [1, 10, 100, 1e3, 1e4, 1e5, 1e6];

function roundSize(size: number, digits: number): number {
  const scale = SCALES[digits] ?? NaN;
  const scaled = size * scale;
  const whole = Math.round(scaled);
  // Away from a tie, the error of the multiplication cannot change the result.
  return scaled < 1e12 && Math.abs(scaled - whole) < 0.499 ? whole / scale : roundPrinted(size, digits);
}

export const num = {
  round: syncTool(({ in: value, digits }: Inputs): number | undefined => {
    const places = toNumber(digits ?? 0) as number;
    if (typeof value !== "number" || !Number.isInteger(places)) return undefined;
    if (!Number.isFinite(value)) return value;
    return value < 0 ? 0 - roundSize(-value, places) : roundSize(value, places);
  }),
  floor: syncTool(({ in: value }: Inputs): number | undefined =>
    typeof value === "number" ? Math.floor(value) : undefined,
  ),
  ceil: syncTool(({ in: value }: Inputs): number | undefined =>
    typeof value === "number" ? Math.ceil(value) : undefined,
  ),
  abs: syncTool(({ in: value }: Inputs): number | undefined =>
    typeof value === "number" ? Math.abs(value) : undefined,
  ),
  parse: syncTool(({ in: value }: Inputs): number | undefined => toNumber(value)),
};
