import { isRecord } from "./json/text.js";

/** What a bridge finds in `context`. */
export type Context = Record<string, unknown>;

export function withValue(context: Context, path: string[], value: unknown): Context {
  const key = path[0]!;
  const inner = context[key];
  const copy = { ...context };
  copy[key] = path.length === 1 ? value : withValue(isRecord(inner) ? inner : {}, path.slice(1), value);
  return copy;
}
