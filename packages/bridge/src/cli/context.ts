// What a bridge finds in `context`. Nothing gets there unless a flag names it.

import { withValue, type Context } from "@bridgelang/server/internal";
import { CommandError, UsageError } from "./failures.js";
import { isRecord, readJsonOption } from "./json.js";

export interface Binding {
  /** Where in the context the value goes. */
  path: string[];
  /** The variable or header that holds it. */
  name: string;
}

/** Reads `[KEY=]NAME`. */
export function readBinding(flag: string, given: string): Binding {
  const [, key, name] = /^(?:([^=]+)=)?([\w-]+)$/.exec(given) ?? [];
  const path = (key ?? name)?.split(".");
  // The argument is not repeated: it may be a secret that was given in place of its name.
  if (!name || !path || path.some((step) => /^(|__proto__|constructor|prototype)$/.test(step))) {
    throw new UsageError(`${flag} takes NAME or KEY=NAME: the name that a value goes by, never the value itself.`);
  }
  return { path, name };
}

/** Whether the context has a value at the path, or one that is in the way of it. */
export function isTaken(context: unknown, [key, ...rest]: string[]): boolean {
  if (key === undefined || !isRecord(context)) return true;
  return Object.hasOwn(context, key) && isTaken(context[key], rest);
}

export async function readContext(values: { context?: string; "context-env"?: string[] }): Promise<Context> {
  let context = await readJsonOption("--context", values.context, true);
  for (const given of values["context-env"] ?? []) {
    const { path, name } = readBinding("--context-env", given);
    const value = process.env[name];
    if (typeof value !== "string") {
      const variable = /^[A-Z_][A-Z\d_]*$/.test(name) || given === name ? name : `named for context.${path.join(".")}`;
      throw new CommandError(`--context-env: the environment variable ${variable} is not set.`);
    }
    context = withValue(context, path, value);
  }
  return context;
}
