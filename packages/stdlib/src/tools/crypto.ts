import { toBase64, toBytes } from "../bytes.js";
import { refuse } from "../kinds.js";
import { type Inputs, markPure, pureTool, syncTool } from "../sync-tool.js";
import type { ToolMetadata } from "../tool-types.js";

function subtle(): SubtleCrypto {
  if (globalThis.crypto?.subtle) return crypto.subtle;
  throw new Error("std.crypto needs Web Crypto, which a browser gives only to pages served with TLS");
}

const toHex = (bytes: Uint8Array): string => Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");

async function digestOf(
  input: Inputs,
  hash: (data: BufferSource) => Promise<ArrayBuffer>,
): Promise<string | undefined> {
  const data = toBytes(input.in);
  const format = input.as ?? "hex";
  if (!data || (format !== "hex" && format !== "base64")) return undefined;
  return (format === "hex" ? toHex : toBase64)(new Uint8Array(await hash(data as BufferSource)));
}

type DigestTool = (input: Inputs) => Promise<string | undefined>;

/** Web Crypto answers later, so these are not sync. A trace would show the key. */
function digestTool(metadata: ToolMetadata, tool: DigestTool): DigestTool & { bridge: ToolMetadata } {
  return markPure(Object.assign(tool, { bridge: { cost: 1, trace: false, ...metadata } }));
}

export const sha256 = /* @__PURE__ */ digestTool({ inputs: ["in", "as"] }, (input) =>
  digestOf(input, (data) => subtle().digest("SHA-256", data)),
);

export const hmac = /* @__PURE__ */ digestTool({ inputs: ["in", "key", "as"], pinned: ["key"] }, async (input) => {
  const bytes = toBytes(input.key) ?? refuse("crypto.hmac", "key", "text or bytes", input.key);
  if (bytes.length === 0) throw new Error(`std.crypto.hmac needs a "key" that is not empty`);
  const algorithm = { name: "HMAC", hash: "SHA-256" };
  const key = await subtle().importKey("raw", bytes as BufferSource, algorithm, false, ["sign"]);
  return digestOf(input, (data) => subtle().sign(algorithm, key, data));
});

export const equal = /* @__PURE__ */ pureTool(["in", "value"], ({ in: a, value: b }): boolean => {
  if (a == null || b == null || a === "" || b === "") return false;
  if (typeof a !== "string") refuse("crypto.equal", "in", "text", a);
  if (typeof b !== "string") refuse("crypto.equal", "value", "text", b);
  // No early exit: the time must not tell where the texts differ.
  let difference = a.length ^ b.length;
  for (let at = 0; at < a.length; at++) difference |= a.charCodeAt(at) ^ b.charCodeAt(at % b.length);
  return difference === 0;
});

export const uuid = /* @__PURE__ */ syncTool([], (): string => crypto.randomUUID());
