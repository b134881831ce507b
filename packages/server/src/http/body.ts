import { isAscii } from "node:buffer";
import type { IncomingMessage } from "node:http";
import { decodeSource } from "@bridgelang/parser/internal";
import { flagOf } from "../limits.js";
import { badRequest, Refusal } from "./reply.js";

export function readBody(request: IncomingMessage, maxBytes: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    const refuse = (): void => {
      // The rest is read and dropped: a client that is cut off while it sends never sees why.
      request.removeAllListeners("data").resume();
      chunks.length = 0;
      const message = `The body is larger than ${maxBytes} bytes (${flagOf("maxBody")}).`;
      reject(new Refusal(413, "PAYLOAD_TOO_LARGE", message));
    };
    request.on("data", (chunk: Buffer) => ((size += chunk.length) > maxBytes ? refuse() : chunks.push(chunk)));
    request.on("end", () => resolve(chunks.length === 1 ? chunks[0]! : Buffer.concat(chunks))).on("error", reject);
    if (Number(request.headers["content-length"]) > maxBytes) refuse();
  });
}

/** UTF-8 or UTF-16, less its byte-order mark. */
export function textOf(body: Buffer): string {
  // UTF-16 without a mark is ASCII too, with a zero in every other byte.
  if (isAscii(body) && body[0] !== 0 && body[1] !== 0) return body.toString("latin1");
  const text = decodeSource(body, Infinity);
  if (typeof text === "string") return text;
  throw badRequest("The body's encoding is not UTF-8.");
}
