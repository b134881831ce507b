import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import { parseBridge, type BridgeDocument } from "@bridgelang/bridge";

/** The full path of a file in examples/. This code runs from examples/dist, where such files are not copied. */
export function examplePath(path: string): string {
  return fileURLToPath(new URL(`../../${path}`, import.meta.url));
}

export function readBridge(path: string): BridgeDocument {
  return parseBridge(readFileSync(path), { filename: basename(path) });
}
