// A program may be several files, and nothing in a file says which. So a const counts as known when any file in the
// workspace declares it.

import { readFileSync, statSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { checkBridge, type BridgeDiagnostic, type Instruction } from "@bridgelang/core";
import { parseBridgeDiagnostics } from "@bridgelang/parser";
import { bridgeFilesIn } from "../files.js";

const constsIn = (source: string | Uint8Array): Instruction[] =>
  parseBridgeDiagnostics(source).document.instructions.filter(({ kind }) => kind === "const");

const isUnknownConst = ({ code }: BridgeDiagnostic): boolean => code === "unknown-const";
const startOf = ({ range }: BridgeDiagnostic): string => JSON.stringify(range.start);

export function pathOf(uri: string): string | undefined {
  try {
    return fileURLToPath(uri);
  } catch {
    return undefined;
  }
}

/** Listing a large workspace takes too long to do for each key that is typed. */
const LISTING_LIFE_MS = 3000;

export class Neighbours {
  private listing = { paths: [] as string[], madeAt: -Infinity };
  private readonly saved = new Map<string, { changedAt: number; consts: Instruction[] }>();

  constructor(private readonly folders: string[]) {}

  /** `open` has the text of the other files in the editor, by path. */
  dropDeclared(
    diagnostics: BridgeDiagnostic[],
    text: string,
    own: string,
    open: Map<string, string>,
  ): BridgeDiagnostic[] {
    if (!diagnostics.some(isUnknownConst)) return diagnostics;
    const closed = this.paths().filter((path) => path !== own && !open.has(path));
    const consts = [...[...open.values()].flatMap(constsIn), ...closed.flatMap((path) => this.savedConsts(path))];
    const { document } = parseBridgeDiagnostics(text);
    const together = checkBridge({ ...document, instructions: [...document.instructions, ...consts] });
    const stillUnknown = new Set(together.filter(isUnknownConst).map(startOf));
    return diagnostics.filter((found) => !isUnknownConst(found) || stillUnknown.has(startOf(found)));
  }

  private paths(): string[] {
    if (performance.now() - this.listing.madeAt > LISTING_LIFE_MS) {
      const paths = this.folders.flatMap((folder) => bridgeFilesIn(folder));
      this.listing = { paths, madeAt: performance.now() };
    }
    return this.listing.paths;
  }

  private savedConsts(path: string): Instruction[] {
    try {
      const changedAt = statSync(path).ctimeMs;
      if (this.saved.get(path)?.changedAt !== changedAt)
        this.saved.set(path, { changedAt, consts: constsIn(readFileSync(path)) });
      return this.saved.get(path)!.consts;
    } catch {
      return [];
    }
  }
}
