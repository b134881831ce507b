import { kindOf } from "../kinds.js";
import { pureTool } from "../sync-tool.js";

export const of = /* @__PURE__ */ pureTool(["in"], ({ in: value }) => kindOf(value));
