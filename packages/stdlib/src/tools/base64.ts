import { fromBase64, toBase64, toBytes } from "../bytes.js";
import { isOn, pureTool } from "../sync-tool.js";

export const encode = /* @__PURE__ */ pureTool(["in", "url"], ({ in: value, url }): string | undefined => {
  const bytes = toBytes(value);
  const text = bytes && toBase64(bytes);
  return isOn(url) ? text?.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "") : text;
});

function bytesIn(base64: string): Uint8Array | undefined {
  try {
    return fromBase64(base64);
  } catch {
    return undefined;
  }
}

export const decode = /* @__PURE__ */ pureTool(["in", "url"], ({ in: text, url }): string | Uint8Array | undefined => {
  if (typeof text !== "string") return undefined;
  const bytes = bytesIn(isOn(url) ? text.replaceAll("-", "+").replaceAll("_", "/") : text);
  try {
    return bytes && new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return bytes; // As text, they would be damaged.
  }
});
