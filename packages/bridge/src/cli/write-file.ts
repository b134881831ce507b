import { randomUUID } from "node:crypto";
import { accessSync, closeSync, constants, fchmodSync, fchownSync, fstatSync, fsyncSync, openSync } from "node:fs";
import { mkdirSync, renameSync, rmSync, statSync, writeFileSync, type Stats } from "node:fs";
import { dirname, join } from "node:path";
import { CommandError } from "./failures.js";
import { identityOf, reasonOf } from "./files.js";

function writeDraft(path: string, contents: string | Uint8Array, like: Stats | undefined): void {
  const draft = openSync(path, "wx", like?.mode);
  try {
    if (like) {
      const { uid, gid } = fstatSync(draft);
      if (uid !== like.uid || gid !== like.gid) keepOwner(draft, like);
      fchmodSync(draft, like.mode);
    }
    writeFileSync(draft, contents);
    fsyncSync(draft);
  } finally {
    closeSync(draft);
  }
}

function keepOwner(draft: number, { uid, gid }: Stats): void {
  try {
    fchownSync(draft, uid, gid);
  } catch {
    // Only root may give a file away.
  }
}

export function makeFolder(path: string): void {
  try {
    mkdirSync(path, { recursive: true });
  } catch (error) {
    throw new CommandError(`Cannot make the folder ${path}: ${reasonOf(error)}.`);
  }
}

/** The file is either as it was or complete, whatever happens. It keeps its mode, and a link to it stays a link. */
export function writeWhole(path: string, contents: string | Uint8Array): void {
  const target = identityOf(path);
  const draft = join(dirname(target), `.${randomUUID()}.tmp`);
  try {
    const existing = statSync(target, { throwIfNoEntry: false });
    // A device or a pipe, such as /dev/stdout, must not be replaced.
    if (existing && !existing.isFile()) return writeFileSync(path, contents);
    if (existing) accessSync(target, constants.W_OK);
    try {
      writeDraft(draft, contents, existing);
      renameSync(draft, target);
    } finally {
      rmSync(draft, { force: true });
    }
  } catch (error) {
    throw new CommandError(`Cannot write ${path}: ${reasonOf(error)}.`);
  }
}
