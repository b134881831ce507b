import type { BridgeDocument } from "@bridgelang/core";
import { didYouMean } from "@bridgelang/core/internal";
import type { Description } from "@bridgelang/openapi";
import type { DescribedCalls } from "@bridgelang/openapi/internal";
import { CommandError, UsageError } from "./failures.js";

/** From the name of a tool block to the path of its description. */
type DescriptionPaths = Record<string, string>;

/** By name, so that a command without descriptions does not load the package that reads them. */
export const asCommandError = (error: unknown): unknown =>
  error instanceof Error && error.name === "DescriptionError" ? new CommandError(error.message) : error;

/** Reads each `NAME=DESCRIPTION`. */
export function readDescriptionPaths(given: string[] = []): DescriptionPaths {
  const paths = new Map<string, string>();
  for (const pair of given) {
    const [, name, path] = /^([^=]+)=(.+)$/s.exec(pair) ?? [];
    if (!name || !path)
      throw new UsageError(`--openapi takes a tool block and its description, as in api=openapi.yaml, not "${pair}".`);
    if (paths.has(name)) throw new UsageError(`--openapi is given twice for "${name}".`);
    paths.set(name, path);
  }
  return Object.fromEntries(paths);
}

/** A description that is tied to nothing would check nothing, and pass. */
export function requireToolBlocks(paths: DescriptionPaths, documents: BridgeDocument[]): void {
  const names = documents.flatMap(({ instructions }) =>
    instructions.flatMap((block) => (block.kind === "tool" ? block.name : [])),
  );
  const stray = Object.keys(paths).find((name) => !names.includes(name));
  if (stray === undefined) return;
  throw new CommandError(
    `There is no tool block "${stray}" for the description ${paths[stray]}.${didYouMean(stray, names)}`,
  );
}

/** `files` are all that were read. */
export async function loadDescribedCalls(paths: DescriptionPaths): Promise<DescribedCalls & { files: string[] }> {
  const [{ readDescription }, { DescribedCalls }] = await Promise.all([
    import("@bridgelang/openapi"),
    import("@bridgelang/openapi/internal"),
  ]);
  const descriptions: [string, Description][] = [];
  try {
    for (const [name, path] of Object.entries(paths)) descriptions.push([name, await readDescription(path)]);
  } catch (error) {
    throw asCommandError(error);
  }
  const files = descriptions.flatMap(([, description]) => description.files);
  return Object.assign(new DescribedCalls(Object.fromEntries(descriptions)), { files });
}
