import type { BridgeDocument, Instruction } from "./document.js";

/** Negative when `a` is the earlier version. A missing part counts as 0. */
export function compareVersions(a: string, b: string, parts = 3): number {
  const [left, right] = [a.split("."), b.split(".")];
  for (let n = 0; n < parts; n++) {
    const difference = Number(left[n] ?? 0) - Number(right[n] ?? 0);
    if (difference !== 0) return difference;
  }
  return 0;
}

/** Whether a file of this version has the constructs and the stricter rules of 1.6. */
export const isStrictVersion = (version: string): boolean => compareVersions(version, "1.6", 2) >= 0;

/** The earliest format that holds a file of this version, so that older libraries go on reading what they can run. */
export const formatVersionFor = (version: string): number => (isStrictVersion(version) ? 2 : 1);

/** The version of the file that a block was written in. */
export function versionOfBlock({ files, version }: BridgeDocument, { file }: Instruction): string {
  return files?.[file ?? -1]?.version ?? version;
}
