import { MAX_SOURCE_BYTES, type SourceLocation } from "@bridgelang/core/internal";
import type { Complaint } from "../problem.js";
import { splitLines } from "./positions.js";

/** Why a source is refused whole. Where one place is to blame, `source` is a best reading to show it in. */
export interface Unread extends Complaint {
  loc?: SourceLocation;
  source?: string;
}

const SAVE_AS = "Save the file as UTF-8.";
const badEncoding = (cause: string): Unread => ({ code: "invalid-encoding", message: `${cause} ${SAVE_AS}` });

/** The text of a source, less its byte-order mark, or why it is refused. */
export function decodeSource(source: unknown, maxBytes = MAX_SOURCE_BYTES): string | Unread {
  if (typeof source === "string") return isLargerThan(source, maxBytes) ? tooLarge(maxBytes) : checked(source);
  if (!ArrayBuffer.isView(source)) {
    const given = source == null ? String(source) : Object.prototype.toString.call(source).slice(8, -1);
    return { code: "invalid-source", message: `The source must be a string or a Uint8Array, not ${given}.` };
  }
  if (source.byteLength > maxBytes) return tooLarge(maxBytes);
  const text = decodeBytes(new Uint8Array(source.buffer, source.byteOffset, source.byteLength));
  return typeof text === "string" ? checked(text) : text;
}

/** The first characters show whether the text is what its author saw. */
function checked(text: string): string | Unread {
  const misread = "The text was decoded with the wrong encoding: it looks like";
  if (text.slice(0, 4).includes("\0")) return badEncoding(`${misread} UTF-16 read as UTF-8.`);
  if (text.startsWith("ï»¿")) return badEncoding(`${misread} UTF-8 read as Latin-1 or Windows-1252.`);
  if (text.startsWith("{\\rtf")) return badEncoding("The file's encoding is rich text (RTF), not plain text.");
  return text.startsWith("\uFEFF") ? text.slice(1) : text;
}

function isLargerThan(text: string, maxBytes: number): boolean {
  // A UTF-16 code unit takes one to three bytes of UTF-8.
  if (text.length * 3 <= maxBytes) return false;
  return text.length > maxBytes || new TextEncoder().encode(text).length > maxBytes;
}

function tooLarge(maxBytes: number): Complaint {
  const mebibytes = maxBytes / 1024 / 1024;
  const limit = Number.isInteger(mebibytes) ? `${mebibytes} MiB` : `${maxBytes} bytes`;
  return { code: "source-too-large", message: `The source is larger than the limit of ${limit} (maxSourceBytes).` };
}

function decodeBytes(bytes: Uint8Array): string | Unread {
  const encoding = guessEncoding(bytes);
  if (encoding === "utf-32") return badEncoding("The file's encoding is UTF-32, or it is not text.");
  try {
    // Not every runtime's TextDecoder knows big-endian UTF-16.
    const ordered = encoding === "utf-16be" ? bytes.map((_, index) => bytes[index ^ 1] ?? 0) : bytes;
    return new TextDecoder(encoding === "utf-8" ? "utf-8" : "utf-16le", { fatal: true }).decode(ordered);
  } catch {
    if (encoding !== "utf-8")
      return badEncoding("The file's encoding looks like UTF-16, but it is damaged or cut short.");
    const cause =
      "This character is not valid UTF-8; the file's encoding may be Latin-1, Windows-1252 or another older one.";
    const source = new TextDecoder().decode(bytes);
    const lines = splitLines(source.slice(0, source.indexOf("\uFFFD")));
    const [line, column] = [lines.length, lines.at(-1)!.length + 1];
    return {
      ...badEncoding(cause),
      source,
      loc: { startLine: line, startColumn: column, endLine: line, endColumn: column },
    };
  }
}

function guessEncoding(bytes: Uint8Array): "utf-8" | "utf-16le" | "utf-16be" | "utf-32" {
  const [first, second, third, fourth] = bytes;
  if ((first === 0 && second === 0) || (third === 0 && fourth === 0)) return "utf-32";
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  // A file opens with "version", "#" or white space, and in UTF-16 half of an ASCII character is zero.
  const zero = bytes.subarray(0, 16).indexOf(0);
  if (zero < 0) return "utf-8";
  return zero % 2 === 0 ? "utf-16be" : "utf-16le";
}
