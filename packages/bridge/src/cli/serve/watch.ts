import { statSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { messageOf } from "@bridgelang/core/internal";
import { expandPaths, SCHEMA_FILES } from "../files.js";
import type { ServedPaths } from "./version.js";

const POLL_MS = 150;

/** Changes when a file is written, replaced, added or removed. */
export function fingerprintOf({ programs, schemas }: ServedPaths): string {
  try {
    const onBrokenLink = (): void => {};
    const schemaFiles = schemas.length > 0 ? expandPaths(schemas, { kind: SCHEMA_FILES, onBrokenLink }) : [];
    const stamps = [...expandPaths(programs, { onBrokenLink }), ...schemaFiles].map((path) => {
      const { ino, size, mtimeMs, ctimeMs } = statSync(path);
      return [path, ino, size, mtimeMs, ctimeMs];
    });
    return JSON.stringify(stamps);
  } catch (error) {
    return messageOf(error);
  }
}

/**
 * Calls `reload` once the files differ from `loaded` and have stopped changing. It polls, because change events get
 * lost when an editor saves by renaming, when a link is pointed elsewhere, and on mounted volumes.
 */
export async function watch(paths: ServedPaths, loaded: string, reload: () => Promise<void>): Promise<never> {
  let previous = loaded;
  for (;;) {
    await sleep(POLL_MS);
    const current = fingerprintOf(paths);
    if (current !== loaded && current === previous) {
      loaded = current;
      await reload();
    }
    previous = current;
  }
}
