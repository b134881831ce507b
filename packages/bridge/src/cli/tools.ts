import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { ToolMap } from "@bridgelang/core";
import { messageOf } from "@bridgelang/core/internal";
import { withRespond } from "@bridgelang/server/internal";
import { CommandError } from "./failures.js";
import { isFolder } from "./files.js";
import { isRecord } from "./json.js";

/** A path, or else a package that the current folder has installed. */
function locate(specifier: string): string {
  if (existsSync(specifier) && !isFolder(specifier)) return resolve(specifier);
  try {
    return createRequire(resolve("index.js")).resolve(existsSync(specifier) ? resolve(specifier) : specifier);
  } catch {
    throw new CommandError(`Cannot load the tools in ${specifier}: there is no such file or package.`);
  }
}

function explainFailure(error: unknown, path: string): string {
  const { code, stack = "" } = (error ?? {}) as NodeJS.ErrnoException;
  if (code === "ERR_UNKNOWN_FILE_EXTENSION" && /\.[cm]?ts$/.test(path)) {
    return "this version of Node does not run TypeScript. Compile the module, or set NODE_OPTIONS=--import=tsx.";
  }
  // Node keeps the place of a syntax error in an ES module to itself.
  if (error instanceof SyntaxError && !/^\s+at (?!.*node:internal)/m.test(stack)) {
    return `${error.message}. "node --check ${path}" shows where.`;
  }
  const ownFrames = stack.split("\n").filter((line) => /^\s+at /.test(line) && line.includes(pathToFileURL(path).href));
  return [messageOf(error), ...ownFrames].join("\n");
}

/** The module's default export, else its export `tools`, else all its exports. */
async function importTools(specifier: string): Promise<ToolMap> {
  const path = locate(specifier);
  let exported: Record<string, unknown>;
  try {
    exported = await import(pathToFileURL(path).href);
  } catch (error) {
    throw new CommandError(`Cannot load the tools in ${specifier}: ${explainFailure(error, path)}`);
  }
  const { default: main, ...named } = exported;
  // Node gives a CommonJS module's exports as its default export, and as named ones too.
  const tools =
    isRecord(named.tools) && (main === undefined || (main as ToolMap).tools) ? named.tools : (main ?? named);
  if (!isRecord(tools)) {
    throw new CommandError(`${specifier} must export tools by name, or an object of them as its default export.`);
  }
  const hasBoth = tools === main && Object.keys(named).some((name) => !(name in tools) && name !== "module.exports");
  return (hasBoth && Object.getPrototypeOf(tools) === Object.prototype ? { ...named, ...tools } : tools) as ToolMap;
}

/** The module's tools, and those that the server gives every program. */
export async function loadTools(specifier: string | undefined): Promise<ToolMap | undefined> {
  return specifier === undefined ? undefined : withRespond(await importTools(specifier));
}
