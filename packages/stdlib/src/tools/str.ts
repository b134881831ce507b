import { asText } from "../kinds.js";
import { type Inputs, pureTool } from "../sync-tool.js";
import { toNumber } from "../to-number.js";

export { extract, matches, replacePattern } from "./patterns.js";

export const toUpperCase = /* @__PURE__ */ pureTool(["in"], ({ in: text }): string | undefined =>
  typeof text === "string" ? text.toUpperCase() : undefined,
);

export const toLowerCase = /* @__PURE__ */ pureTool(["in"], ({ in: text }): string | undefined =>
  typeof text === "string" ? text.toLowerCase() : undefined,
);

export const trim = /* @__PURE__ */ pureTool(["in"], ({ in: text }): string | undefined =>
  typeof text === "string" ? text.trim() : undefined,
);

export const length = /* @__PURE__ */ pureTool(["in"], ({ in: text }): number | undefined =>
  typeof text === "string" ? text.length : undefined,
);

export const split = /* @__PURE__ */ pureTool(["in", "separator"], ({ in: text, separator }): string[] | undefined =>
  typeof text === "string" && typeof separator === "string" ? text.split(separator) : undefined,
);

// The replacement goes through a function so that `$&` in it stays text.
export const replace = /* @__PURE__ */ pureTool(
  ["in", "search", "replacement"],
  ({ in: text, search, replacement }): string | undefined =>
    typeof text === "string" && typeof search === "string" && typeof replacement === "string"
      ? text.replaceAll(search, () => replacement)
      : undefined,
);

export const includes = /* @__PURE__ */ pureTool(["in", "search"], ({ in: text, search }): boolean | undefined =>
  typeof text === "string" && typeof search === "string" ? text.includes(search) : undefined,
);

export const startsWith = /* @__PURE__ */ pureTool(["in", "search"], ({ in: text, search }): boolean | undefined =>
  typeof text === "string" && typeof search === "string" ? text.startsWith(search) : undefined,
);

export const endsWith = /* @__PURE__ */ pureTool(["in", "search"], ({ in: text, search }): boolean | undefined =>
  typeof text === "string" && typeof search === "string" ? text.endsWith(search) : undefined,
);

export const slice = /* @__PURE__ */ pureTool(
  ["in", "start", "end"],
  ({ in: text, start, end }): string | undefined => {
    const from = toNumber(start ?? 0);
    const to = toNumber(end ?? Infinity);
    return typeof text === "string" && from !== undefined && to !== undefined ? text.slice(from, to) : undefined;
  },
);

/** A length may be the caller's, who must not be able to fill the heap with it. */
const MAX_PADDED_LENGTH = 1_000_000;

function pad(input: Inputs, method: "padStart" | "padEnd"): string | undefined {
  const size = toNumber(input.length) ?? Infinity;
  const fill = asText(input.fill ?? " ");
  return size <= MAX_PADDED_LENGTH && fill !== undefined ? asText(input.in)?.[method](size, fill) : undefined;
}

export const padStart = /* @__PURE__ */ pureTool(["in", "length", "fill"], (input) => pad(input, "padStart"));

export const padEnd = /* @__PURE__ */ pureTool(["in", "length", "fill"], (input) => pad(input, "padEnd"));
