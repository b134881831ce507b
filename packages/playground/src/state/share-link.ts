// A project in a URL's fragment, which browsers never send to a server.

import { readProject, type Project } from "../project.js";

const PREFIX = "#share=";
/** A short link can unpack to far more than a page can hold. */
const MAX_PROJECT_BYTES = 2 * 1024 * 1024;
const TOO_LARGE = "the project is over 2 MiB";
const DAMAGED = "it is damaged or was cut short";

async function pipe(bytes: Uint8Array<ArrayBuffer>, through: CompressionStream): Promise<Blob> {
  const reader = new Blob([bytes]).stream().pipeThrough(through).getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    chunks.push(next.value);
    size += next.value.length;
    if (size > MAX_PROJECT_BYTES) {
      await reader.cancel();
      throw new RangeError(TOO_LARGE);
    }
  }
  return new Blob(chunks);
}

export const isShareFragment = (fragment: string): boolean => fragment.startsWith(PREFIX);

export async function toFragment(project: Project, { withContext }: { withContext: boolean }): Promise<string> {
  const json = new TextEncoder().encode(JSON.stringify(withContext ? project : { ...project, context: undefined }));
  if (json.length > MAX_PROJECT_BYTES) throw new RangeError(TOO_LARGE);
  const packed = new Uint8Array(await (await pipe(json, new CompressionStream("deflate"))).arrayBuffer());
  const base64 = btoa(Array.from(packed, (byte) => String.fromCharCode(byte)).join(""));
  return PREFIX + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Rejects with a message that can follow "This link cannot be opened: ". */
export async function fromFragment(fragment: string): Promise<Project> {
  // Chat and mail programs often take the full stop or bracket after a link to be part of it.
  const base64 = /^[\w-]*/.exec(fragment.slice(PREFIX.length))![0].replaceAll("-", "+").replaceAll("_", "/");
  let stored: unknown;
  try {
    const packed = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
    stored = JSON.parse(await (await pipe(packed, new DecompressionStream("deflate"))).text());
  } catch (error) {
    throw error instanceof RangeError ? error : new Error(DAMAGED, { cause: error });
  }
  return readProject(stored);
}
