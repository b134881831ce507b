import { timeOf } from "@bridgelang/stdlib/internal";
import type { Site } from "../../errors.js";
import { thrown, type Failure } from "./failure.js";
import type { Tool } from "../tools/tools.js";

export interface TemplateInfo {
  /** One more than there are placeholders. */
  texts: string[];
  /** The tool input whose `escape` applies, and to which placeholders. */
  escape?: { tool: number; key: string; escaped: boolean[]; site: Site } | undefined;
}

const bigintsAsText = (_: string, value: unknown): unknown => (typeof value === "bigint" ? String(value) : value);

export function toText(value: unknown, site: Site): string | Failure {
  if (value == null || typeof value === "function") return "";
  if (typeof value !== "object") return String(value as string);
  try {
    if (timeOf(value) !== undefined) return Date.prototype.toISOString.call(value);
    const json = JSON.stringify(value, bigintsAsText) ?? "";
    // A URL, like any object that stands for text, is that text.
    return json.startsWith('"') ? (JSON.parse(json) as string) : json;
  } catch (error) {
    return thrown("value", error, site);
  }
}

export function joinEscaped(tools: Tool[], { texts, escape }: TemplateInfo, values: string[]): string | Failure {
  const { tool, key, escaped, site } = escape!;
  const encode = tools[tool]!.metadata?.escape?.[key];
  try {
    return values.reduce(
      (before, value, n) => `${before}${escaped[n] && encode ? encode(value, before) : value}${texts[n + 1]}`,
      texts[0]!,
    );
  } catch (error) {
    return thrown("value", error, site);
  }
}
