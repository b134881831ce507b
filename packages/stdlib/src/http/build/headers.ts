import { timeOf } from "../../realm.js";
import { isObject } from "../../sync-tool.js";
import { boundedCache } from "../../bounded-cache.js";
import { refuse } from "../errors.js";
import { checkSendable, objectInput, toJson } from "./values.js";

export const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;

/** They describe one connection or one encoding of the body, which are the client's own. */
const HOP_BY_HOP =
  /^(connection|content-length|expect|http2-settings|keep-alive|proxy-(authorization|connection)|te|trailer|transfer-encoding|upgrade)$/;
const DECODABLE = /^\s*(gzip|deflate|br|identity)\s*(;|$)/i;

/** The name in lower case, or "" for one that is dropped. */
const checkName = /* @__PURE__ */ boundedCache(512, (wired) => {
  if (!TOKEN.test(wired)) refuse("a header name has a line break or another invalid character");
  const name = wired.toLowerCase();
  return HOP_BY_HOP.test(name) ? "" : name;
});

function textOf(value: unknown, name: string): string {
  checkSendable(value, `the header ${name}`);
  if (Array.isArray(value)) {
    const items = value.filter((item) => item != null && !Array.isArray(item));
    if (value.some(Array.isArray)) refuse(`the header ${name} has a list inside a list`);
    return items.map((item) => textOf(item, name)).join(name === "cookie" ? "; " : ", ");
  }
  const time = timeOf(value);
  if (time !== undefined) return new Date(time).toUTCString();
  return isObject(value) ? toJson(value, `the header ${name}`) : String(value);
}

/** Checked here because fetch trims a line break at either end, and quotes the values that it refuses. */
export function checkHeaderText(text: string, name: string): string {
  return /[^\t -~\x80-\xff]/.test(text) ? refuse(`${name} has a line break or another invalid character`) : text;
}

export function readHeaders(input: unknown): Map<string, string> {
  const headers = new Map<string, string>();
  const wired = objectInput(input, "headers");
  for (const key of Object.keys(wired)) {
    const value = wired[key];
    if (value == null) {
      headers.delete(key.toLowerCase());
      continue;
    }
    const name = checkName(key);
    if (!name) continue;
    let text = checkHeaderText(typeof value === "string" ? value : textOf(value, name), `the header ${key}`);
    if (name === "accept-encoding") {
      const codings = text.split(",").filter((coding) => DECODABLE.test(coding));
      text = codings.join().trim() || "identity";
    }
    headers.set(name, text);
  }
  return headers;
}
