import { bytesOf } from "../../realm.js";
import type { Content, HttpRequest } from "../types.js";
import { encodeForm, flattenParameters, type Parameter } from "./parameters.js";
import { checkUnicode, type FileLike, isBytes, objectInput, toJson } from "./values.js";

const BINARY = "application/octet-stream";

/** A copy, since the request may be sent again after its owner has reused the bytes. */
const copyOf = (value: unknown): Uint8Array<ArrayBuffer> | undefined => bytesOf(value)?.slice();

async function toBlob(value: object): Promise<Blob> {
  if (value instanceof Blob) return value;
  const file = value as FileLike;
  return new Blob([copyOf(value) ?? (await file.arrayBuffer())], { type: file.type ?? "" });
}

async function toFormData(parts: Parameter[]): Promise<Content> {
  const form = new FormData();
  for (const [name, value] of parts) {
    if (Array.isArray(value)) form.append(name, checkUnicode(value.join()));
    else form.append(name, await toBlob(value), (value as FileLike).name || "blob");
  }
  return form;
}

function setMultipart(request: HttpRequest, parts: Parameter[]): void {
  request.contentType = undefined;
  if (parts.every(([, value]) => Array.isArray(value))) {
    const form = (request.body = new FormData());
    for (const [name, values] of parts) form.append(name, checkUnicode((values as string[]).join()));
  } else {
    request.loadBody = () => toFormData(parts);
  }
}

/** Encodes `value` for the request's content type, and sets that where none is wired. */
export function setBody(request: HttpRequest, value: unknown): void {
  const { arrays, bigints } = request.options;
  if (typeof value === "string") {
    request.contentType ??= "text/plain;charset=UTF-8";
    request.body = checkUnicode(value);
  } else if (isBytes(value)) {
    request.contentType ??= (value as FileLike).type || BINARY;
    request.body = copyOf(value);
    if (!request.body) request.loadBody = () => toBlob(value);
  } else if (/^\s*application\/x-www-form-urlencoded/i.test((request.contentType ??= "application/json"))) {
    request.body = encodeForm(objectInput(value, "a form body"), arrays);
  } else if (/^\s*multipart\/form-data/i.test(request.contentType)) {
    setMultipart(request, flattenParameters(objectInput(value, "a form body"), arrays, true));
  } else {
    request.body = toJson(value, "the body", bigints);
  }
}
