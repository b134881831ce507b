import { readdirSync, readFileSync, realpathSync, statSync, type Dirent } from "node:fs";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { getSystemErrorMap } from "node:util";
import { messageOf, renderFrame } from "@bridgelang/core/internal";
import { decodeSource } from "@bridgelang/parser/internal";
import { CommandError, UsageError } from "./failures.js";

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

/** The same for every way to name one file. */
export const identityOf = (path: string): string => orElse(() => realpathSync(path), path);

/** `onUnreadable` throws, or lets the search go on without that folder. */
export function bridgeFilesIn(folder: string, onUnreadable: (folder: string, error: unknown) => void): string[] {
  let entries: Dirent[] = [];
  try {
    entries = readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    onUnreadable(folder, error);
  }
  return entries
    .filter(({ name }) => name !== "node_modules" && !name.startsWith("."))
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      return entry.isDirectory() ? bridgeFilesIn(path, onUnreadable) : /\.bridge$/i.test(path) ? path : [];
    });
}

function expandFolder(folder: string): string[] {
  const files = bridgeFilesIn(folder, (path, error) => {
    throw new CommandError(`Cannot read ${path}: ${reasonOf(error)}.`);
  });
  if (files.length === 0) throw new CommandError(`There is no .bridge file in ${folder}.`);
  return files;
}

/** Replaces each folder by the .bridge files below it, and lists no file twice. */
export function expandPaths(paths: string[]): string[] {
  if (paths.length === 0) throw new UsageError("Name at least one .bridge file, or a folder of them.");
  const files = paths.flatMap((path) => (isFolder(path) ? expandFolder(path) : path));
  const seen = new Set<string>();
  return files.filter((path) => seen.size < seen.add(identityOf(path)).size);
}

export function readSources(paths: string[]): Promise<SourceBytes[]> {
  return Promise.all(expandPaths(paths).map(readSource));
}
