import type { IncomingHttpHeaders } from "node:http";
import { isRecord } from "./json/text.js";

/** What a bridge finds in `context`. */
export type Context = Record<string, unknown>;

export interface ContextHeader {
  /** The request header. */
  name: string;
  /** Where in the context its value goes. */
  path: string[];
}

export function withValue(context: Context, [key, ...rest]: string[], value: unknown): Context {
  const inner = context[key!];
  return { ...context, [key!]: rest.length === 0 ? value : withValue(isRecord(inner) ? inner : {}, rest, value) };
}

/** Gives each request a context of its own. */
export function contextMaker(base: Context, bindings: ContextHeader[]): (headers: IncomingHttpHeaders) => Context {
  // With every key in place, a copy is quick. Adding keys to a copy was a twentieth of a small request.
  const blank = bindings.reduce((context, { path }) => withValue(context, path, undefined), base);
  const places = bindings.map(({ name, path }) => ({
    name: name.toLowerCase(),
    outer: path.slice(0, -1),
    key: path.at(-1)!,
  }));
  return (headers) => {
    const context = { ...blank };
    for (const { name, outer, key } of places) {
      let holder = context;
      for (const step of outer) holder = holder[step] = { ...(holder[step] as Context) };
      if (Object.hasOwn(headers, name)) holder[key] = headers[name];
    }
    return context;
  };
}
