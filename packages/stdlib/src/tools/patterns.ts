import { refuse } from "../kinds.js";
import { pureOnDemandTool } from "../on-demand/on-demand.js";

const load = (): Promise<typeof import("../on-demand/patterns.js")> => import("../on-demand/patterns.js");

export const matches = /* @__PURE__ */ pureOnDemandTool(
  { inputs: ["in", "pattern"] },
  load,
  (patterns, input): boolean => {
    const { in: text, pattern } = input;
    if (typeof text !== "string") refuse("str.matches", "in", "text", text);
    if (typeof pattern !== "string") refuse("str.matches", "pattern", "text", pattern);
    return patterns.matches(text, pattern);
  },
);

export const extract = /* @__PURE__ */ pureOnDemandTool(
  { inputs: ["in", "pattern"] },
  load,
  (patterns, { in: text, pattern }): string | undefined =>
    typeof text === "string" && typeof pattern === "string" ? patterns.extract(text, pattern) : undefined,
);

export const replacePattern = /* @__PURE__ */ pureOnDemandTool(
  { inputs: ["in", "pattern", "replacement"] },
  load,
  (patterns, { in: text, pattern, replacement }): string | undefined =>
    typeof text === "string" && typeof pattern === "string" && typeof replacement === "string"
      ? patterns.replace(text, pattern, replacement)
      : undefined,
);
