import { MAX_SOURCE_BYTES } from "@bridgelang/core/internal";
import type { Complaint } from "../problem.js";

const SAVE_AS = "Save the file as UTF-8.";
const MISREAD: Complaint = {
  code: "invalid-encoding",
  message: `The text was decoded with the wrong encoding: it looks like UTF-16 read as UTF-8. ${SAVE_AS}`,
};

/** The text of a source, less its byte-order mark, or why it is refused. */
export function decodeSource(source: unknown, maxBytes = MAX_SOURCE_BYTES): string | Complaint {
  if (typeof source === "string") {
    if (isLargerThan(source, maxBytes)) return tooLarge(maxBytes);
    if (source.slice(0, 4).includes("\0")) return MISREAD;
    return source.startsWith("\uFEFF") ? source.slice(1) : source;
  }
  if (!ArrayBuffer.isView(source)) {
    const message = `The source must be a string or a Uint8Array, not ${source === null ? "null" : typeof source}.`;
    return { code: "invalid-source", message };
  }
  if (source.byteLength > maxBytes) return tooLarge(maxBytes);
  return decodeBytes(new Uint8Array(source.buffer, source.byteOffset, source.byteLength));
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

function decodeBytes(bytes: Uint8Array): string | Complaint {
  const encoding = guessEncoding(bytes);
  if (encoding === "utf-32") {
    return { code: "invalid-encoding", message: `The file's encoding is UTF-32, or it is not text. ${SAVE_AS}` };
  }
  try {
    // Not every runtime's TextDecoder knows big-endian UTF-16.
    const ordered = encoding === "utf-16be" ? bytes.map((_, index) => bytes[index ^ 1] ?? 0) : bytes;
    return new TextDecoder(encoding === "utf-8" ? "utf-8" : "utf-16le", { fatal: true }).decode(ordered);
  } catch {
    const message = `The file's encoding is neither valid UTF-8 nor valid UTF-16; it may be Latin-1 or Windows-1252. ${SAVE_AS}`;
    return { code: "invalid-encoding", message };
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
