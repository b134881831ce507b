import type { JsonValue } from "@bridgelang/core/internal";

/** Text as it stands between double quotes. */
export const escapeText = (text: string): string => JSON.stringify(text).slice(1, -1);

/** The same, where an unescaped "{" could start a placeholder. */
export const escapeTemplateText = (text: string): string => escapeText(text).replaceAll("{", "\\{");

export function printJson(value: JsonValue): string {
  if (Array.isArray(value)) return `[${value.map(printJson).join(", ")}]`;
  if (value === null || typeof value !== "object") return JSON.stringify(value);
  const entries = Object.entries(value).map(([key, item]) => `${JSON.stringify(key)}: ${printJson(item)}`);
  return entries.length > 0 ? `{ ${entries.join(", ")} }` : "{}";
}
