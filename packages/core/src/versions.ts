import { FORMAT_VERSION, type BridgeDocument } from "./document.js";
import { BridgeRuntimeError } from "./errors.js";

/** Negative when `a` is the earlier version. A missing part counts as 0. */
export function compareVersions(a: string, b: string, parts = 3): number {
  const [left, right] = [a.split("."), b.split(".")];
  for (let n = 0; n < parts; n++) {
    const difference = Number(left[n] ?? 0) - Number(right[n] ?? 0);
    if (difference !== 0) return difference;
  }
  return 0;
}

export function assertReadable(document: BridgeDocument): void {
  const format: unknown = (document as BridgeDocument | undefined)?.formatVersion;
  if (typeof format === "number" && format > FORMAT_VERSION) {
    throw new BridgeRuntimeError(
      `The document has formatVersion ${format}, but this library reads up to ${FORMAT_VERSION}: upgrade it`,
    );
  }
  if (format !== FORMAT_VERSION || !Array.isArray(document.instructions)) {
    throw new BridgeRuntimeError("Expected a BridgeDocument: pass what parseBridge(source) returns");
  }
}
