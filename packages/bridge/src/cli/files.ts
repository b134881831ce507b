import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { buffer } from "node:stream/consumers";
import { getSystemErrorMap } from "node:util";
import { messageOf, renderFrame } from "@bridgelang/core/internal";
import { decodeSource } from "@bridgelang/parser/internal";
import { CommandError, UsageError } from "./failures.js";
import { tell } from "./output.js";
import { oneLine } from "./text.js";

export const STDIN = "-";

export interface SourceBytes {
  /** As the user typed it. */
  name: string;
  bytes: Uint8Array;
}

export function reasonOf(error: unknown): string {
  return getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0)?.[1] ?? messageOf(error);
}

let isStdinTaken = false;

export async function readSource(path: string): Promise<SourceBytes> {
  if (path === STDIN) {
    if (isStdinTaken) throw new UsageError(`Only one argument can be "-": standard input is read once.`);
    isStdinTaken = true;
    return { name: "<stdin>", bytes: await buffer(process.stdin) };
  }
  try {
    return { name: path, bytes: readFileSync(path) };
  } catch (error) {
    const isFolder = (error as NodeJS.ErrnoException).code === "EISDIR";
    throw new CommandError(`Cannot read ${path}: ${isFolder ? "it is a folder" : reasonOf(error)}.`);
  }
}

/** UTF-8 or UTF-16, less its byte-order mark. */
export function decodeText({ name, bytes }: SourceBytes): string {
  const text = decodeSource(bytes, Infinity);
  if (typeof text === "string") return text;
  const { message, loc } = text;
  throw new CommandError(loc ? `${message}\n${renderFrame({ filename: name }, loc)}` : `${name}: ${message}`);
}

function orElse<Value>(attempt: () => Value, fallback: Value): Value {
  try {
    return attempt();
  } catch {
    return fallback;
  }
}

export const isFolder = (path: string): boolean => orElse(() => statSync(path).isDirectory(), false);

/** Whether the last of `FILE... [OPERATION]` is the operation. */
export const isOperationName = (argument: string): boolean =>
  !/[/\\]|\.(bridge|json)$|^-$/i.test(argument) && !existsSync(argument);

/** The same for every way to name one file. */
export const identityOf = (path: string): string => orElse(() => realpathSync(path), path);

export interface FileKind {
  pattern: RegExp;
  /** As messages name it. */
  extension: string;
}

const PROGRAM_FILES: FileKind = { pattern: /\.bridge$/i, extension: ".bridge" };
export const SCHEMA_FILES: FileKind = { pattern: /\.(graphqls?|gql)$/i, extension: ".graphql" };

export interface Search {
  /** Programs, by default. */
  kind?: FileKind | undefined;
  /** Throws, or lets the search go on without that folder. */
  onUnreadable?: (folder: string, error: unknown) => void;
  onBrokenLink?: (path: string) => void;
}

const holds = (outer: string, inner: string): boolean => join(inner, sep).startsWith(join(outer, sep));

/** Follows links. No folder is entered twice, and a link back to a folder above it is a loop, which is left alone. */
export function bridgeFilesIn(
  root: string,
  { kind = PROGRAM_FILES, onUnreadable, onBrokenLink }: Search = {},
): string[] {
  const entered = new Set<string>();

  function search(folder: string, above: string[]): string[] {
    const identity = identityOf(folder);
    if (entered.has(identity) || above.some((outer) => holds(identity, outer))) return [];
    entered.add(identity);
    let names: string[] = [];
    try {
      names = readdirSync(folder).filter((name) => name !== "node_modules" && !name.startsWith("."));
    } catch (error) {
      onUnreadable?.(folder, error);
    }
    return names.sort().flatMap((name) => {
      const path = join(folder, name);
      const target = orElse(() => statSync(path), undefined);
      if (target?.isDirectory()) return search(path, [...above, identity]);
      if (kind.pattern.test(name)) return path;
      if (!target) onBrokenLink?.(path);
      return [];
    });
  }

  return search(root, []);
}

function warnOfBrokenLink(path: string): void {
  tell(`warning: The link ${oneLine(path)} leads nowhere. If it stood for a folder, its files are missing.`);
}

function refuseUnreadable(path: string, error: unknown): never {
  throw new CommandError(`Cannot read ${path}: ${reasonOf(error)}.`);
}

function expandFolder(folder: string, { kind = PROGRAM_FILES, onBrokenLink = warnOfBrokenLink }: Search): string[] {
  const files = bridgeFilesIn(folder, { kind, onBrokenLink, onUnreadable: refuseUnreadable });
  if (files.length === 0) throw new CommandError(`There is no ${kind.extension} file in ${folder}.`);
  return files;
}

/** Replaces each folder by the files below it, and lists no file twice. */
export function expandPaths(paths: string[], search: Search = {}): string[] {
  if (paths.length === 0) throw new UsageError("Name at least one .bridge file, or a folder of them.");
  const files = paths.flatMap((path) => (isFolder(path) ? expandFolder(path, search) : path));
  const seen = new Set<string>();
  return files.filter((path) => seen.size < seen.add(identityOf(path)).size);
}

export function readSources(paths: string[], kind?: FileKind): Promise<SourceBytes[]> {
  return Promise.all(expandPaths(paths, { kind }).map(readSource));
}
