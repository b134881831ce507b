// The options that several commands have.

import type { Options } from "./command.js";
import { UsageError } from "./failures.js";

export const TOOLS = {
  tools: { value: "MODULE", short: "t", help: "A JavaScript module that exports host functions" },
} as const satisfies Options;

export const FIELDS = {
  fields: { value: "A,B.C", short: "f", repeats: true, help: "Only these output fields" },
} as const satisfies Options;

export const SCHEMA = {
  schema: {
    value: "FILE",
    short: "s",
    repeats: true,
    help: "A GraphQL schema, or a folder of them; several are merged",
  },
} as const satisfies Options;

export const OPENAPI = {
  openapi: { value: "NAME=FILE", repeats: true, help: "The OpenAPI description of the tool block NAME" },
} as const satisfies Options;

export const RUNNING = {
  ...TOOLS,
  context: { value: "JSON", short: "c", help: "The context: JSON, @FILE or - for standard input" },
  "context-env": { value: "[KEY=]NAME", repeats: true, help: "Put an environment variable in the context" },
  engine: {
    value: "NAME",
    choices: ["auto", "interpreter", "compiler"],
    help: "auto (default), interpreter or compiler",
  },
  proxy: {
    value: "URL",
    help: 'Send std.httpCall through this proxy; "env" reads HTTP_PROXY, HTTPS_PROXY and NO_PROXY',
  },
  timeout: { value: "MS", help: "The limit for each tool call (default 15000; 0 for none)" },
} as const satisfies Options;

export { fieldsIn as readFields } from "@bridgelang/server/internal";

/** The default bound is the longest that a timer can wait. */
export function readInteger(flag: string, given: string | undefined, max = 2 ** 31 - 1): number | undefined {
  if (given === undefined) return undefined;
  if (/^\d+$/.test(given) && Number(given) <= max) return Number(given);
  throw new UsageError(`${flag} takes a whole number from 0 to ${max}, not "${given}".`);
}
