import { pureTool } from "../sync-tool.js";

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
