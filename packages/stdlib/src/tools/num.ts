import { pureTool } from "../sync-tool.js";
import { toNumber } from "../to-number.js";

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

export const round = /* @__PURE__ */ pureTool(["in", "digits"], ({ in: value, digits }): number | undefined => {
  const places = toNumber(digits ?? 0) as number;
  if (typeof value !== "number" || !Number.isInteger(places)) return undefined;
  if (!Number.isFinite(value)) return value;
  return value < 0 ? 0 - roundSize(-value, places) : roundSize(value, places);
});

export const floor = /* @__PURE__ */ pureTool(["in"], ({ in: value }): number | undefined =>
  typeof value === "number" ? Math.floor(value) : undefined,
);

export const ceil = /* @__PURE__ */ pureTool(["in"], ({ in: value }): number | undefined =>
  typeof value === "number" ? Math.ceil(value) : undefined,
);

export const abs = /* @__PURE__ */ pureTool(["in"], ({ in: value }): number | undefined =>
  typeof value === "number" ? Math.abs(value) : undefined,
);

export const parse = /* @__PURE__ */ pureTool(["in"], ({ in: value }): number | undefined => toNumber(value));
