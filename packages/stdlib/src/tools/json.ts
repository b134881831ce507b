import { toJson } from "../json-text.js";
import { parseJson } from "../parse-json.js";
import { pureTool } from "../sync-tool.js";

export const parse = /* @__PURE__ */ pureTool(["in"], ({ in: text }): unknown => {
  try {
    return typeof text === "string" ? parseJson(text, false) : undefined;
  } catch {
    // The parser's own error quotes the text.
    throw new Error("std.json.parse: the text is not valid JSON");
  }
});

export const stringify = /* @__PURE__ */ pureTool(["in"], ({ in: value }) => toJson(value));
