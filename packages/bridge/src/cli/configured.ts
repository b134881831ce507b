import { dirname } from "node:path";
import type { Command, Options, Values } from "./command.js";
import { isOperationName } from "./files.js";

interface Arguments {
  positionals: string[];
  values: Values<Options>;
}

/** Where no file is named, bridge.config.json gives the files, and those of the command's options that are not set. */
export async function withConfiguration({ usage, options }: Command, given: Arguments): Promise<Arguments> {
  const { positionals, values } = given;
  const isOperationAlone =
    usage.includes("[OPERATION]") && positionals.length === 1 && isOperationName(positionals[0]!);
  if (!usage.includes("FILE...") || (positionals.length > 0 && !isOperationAlone)) return given;
  const { findConfig, shownPath } = await import("./config.js");
  const config = await findConfig(".");
  if (!config) return given;

  const { files = [dirname(config.path)], schema, tools, openapi } = config;
  const settings = Object.entries({
    schema: options.schema?.repeats ? schema?.map(shownPath) : schema && shownPath(schema[0]!),
    tools: tools && shownPath(tools),
    openapi: openapi && Object.entries(openapi).map(([name, path]) => `${name}=${shownPath(path)}`),
  });
  const defaults = settings.filter(([name, value]) => value !== undefined && name in options);
  return {
    positionals: [...files.map(shownPath), ...positionals],
    values: { ...Object.fromEntries(defaults), ...values } as Values<Options>,
  };
}
