import { type Inputs, syncTool } from "./sync-tool.js";

export const str = {
  toUpperCase: syncTool(({ in: text }: Inputs): string | undefined =>
    typeof text === "string" ? text.toUpperCase() : undefined,
  ),
  toLowerCase: syncTool(({ in: text }: Inputs): string | undefined =>
    typeof text === "string" ? text.toLowerCase() : undefined,
  ),
  trim: syncTool(({ in: text }: Inputs): string | undefined => (typeof text === "string" ? text.trim() : undefined)),
  length: syncTool(({ in: text }: Inputs): number | undefined => (typeof text === "string" ? text.length : undefined)),
  split: syncTool(({ in: text, separator }: Inputs): string[] | undefined =>
    typeof text === "string" && typeof separator === "string" ? text.split(separator) : undefined,
  ),
  // The replacement goes through a function so that `$&` in it stays text.
  replace: syncTool(({ in: text, search, replacement }: Inputs): string | undefined =>
    typeof text === "string" && typeof search === "string" && typeof replacement === "string"
      ? text.replaceAll(search, () => replacement)
      : undefined,
  ),
  includes: syncTool(({ in: text, search }: Inputs): boolean | undefined =>
    typeof text === "string" && typeof search === "string" ? text.includes(search) : undefined,
  ),
  startsWith: syncTool(({ in: text, search }: Inputs): boolean | undefined =>
    typeof text === "string" && typeof search === "string" ? text.startsWith(search) : undefined,
  ),
  endsWith: syncTool(({ in: text, search }: Inputs): boolean | undefined =>
    typeof text === "string" && typeof search === "string" ? text.endsWith(search) : undefined,
  ),
};
