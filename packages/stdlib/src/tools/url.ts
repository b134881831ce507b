import { isWellFormed } from "../bytes.js";
import { pureTool } from "../sync-tool.js";

export const encode = /* @__PURE__ */ pureTool(["in"], ({ in: text }): string | undefined =>
  typeof text === "string" && isWellFormed(text) ? encodeURIComponent(text) : undefined,
);

export const decode = /* @__PURE__ */ pureTool(["in"], ({ in: text }): string | undefined => {
  try {
    return typeof text === "string" ? decodeURIComponent(text) : undefined;
  } catch {
    return undefined;
  }
});
