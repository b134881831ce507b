import { pureOnDemandTool } from "../on-demand/on-demand.js";

export const parse = /* @__PURE__ */ pureOnDemandTool(
  { inputs: ["in", "lists"] },
  () => import("../on-demand/xml.js"),
  (xml, { in: text, lists }) => {
    const names = lists ?? [];
    return typeof text === "string" && Array.isArray(names) ? xml.parse(text, new Set(names)) : undefined;
  },
);
