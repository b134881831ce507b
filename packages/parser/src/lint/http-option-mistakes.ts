// The client's own reader judges the options, so that `bridge check` and a run cannot disagree. It is shown what is
// known before the run, with a valid value standing in for each that is not.

import { isMissing, type Shape, type ToolCall } from "@bridgelang/core/internal";
import { HTTP_OPTION_NAMES, readHttpOptions } from "@bridgelang/stdlib/internal";

type Options = Record<string, unknown>;

/** For each group, the least that it needs. */
const STAND_INS: Record<string, Options> = {
  "http.batch": { param: "id", key: "id" },
  "http.pages": { by: "cursor", next: "next", param: "after" },
  "http.breaker": { failures: 1, seconds: 1 },
  "http.auth.basic": { user: "user", password: "password" },
  "http.auth.oauth2": { tokenUrl: "https://example.com", clientId: "id", clientSecret: "secret" },
};
const FLAGS = ["http.full", "http.idempotent", "http.batch.many"];

export const namesIn = (group: string): string[] | undefined =>
  Object.hasOwn(HTTP_OPTION_NAMES, group) ? HTTP_OPTION_NAMES[group] : undefined;

function refusalOf(options: unknown): string | undefined {
  try {
    readHttpOptions(options as Options);
    return undefined;
  } catch (error) {
    return `${(error as Error).message.replace("httpCall: ", "")}.`;
  }
}

/** Why one option cannot have this value, whatever the others are. */
export function mistakeInValue(path: string[], value: unknown): string | undefined {
  const name = path.join(".");
  if (FLAGS.includes(name)) return /^(true|false)$/.test(String(value)) ? undefined : `${name} must be true or false.`;
  if (name === "http") return "http must be an object.";
  let options = value;
  for (let depth = path.length - 1; depth > 0; depth--) {
    options = { ...STAND_INS[path.slice(0, depth).join(".")], [path[depth]!]: options };
  }
  return refusalOf(options);
}

/** What a call's options lack for certain, or hold that cannot go together. */
function sampleOf(shape: Shape, name: string): unknown {
  const names = namesIn(name)!;
  if (shape.forms.length !== 1 || shape.forms[0]!.kind !== "object") return null;
  const sample: Options = shape.isOpen ? { ...STAND_INS[name] } : {};
  const given = [...shape.fields].filter(([, field]) => !field.shape.forms.every(isMissing));
  // A misspelt name has its own warning, and may be the one that is missing.
  if (given.some(([key]) => !names.includes(key))) return null;
  for (const [key, { shape: member }] of given) {
    const path = `${name}.${key}`;
    const isValid = member.value !== undefined && !mistakeInValue(path.split("."), member.value);
    if (namesIn(path)) sample[key] = sampleOf(member, path);
    else sample[key] = isValid ? member.value : key === "by" ? "link" : STAND_INS[name]?.[key];
  }
  if (name === "http.pages" && shape.isOpen && !shape.fields.has("by")) sample.by = "link";
  return name === "http.auth" && Object.values(sample).every((scheme) => scheme == null) ? null : sample;
}

function mayHaveField(shape: Shape, name: string): boolean {
  return [name, name.split(".")[0]].some((key) => !shape.at(key).forms.every(isMissing));
}

export function mistakeInCall({ input }: ToolCall): string | undefined {
  const options = input.fields.get("http")?.shape;
  const refusal = options && refusalOf(sampleOf(options, "http") ?? {});
  if (!options || refusal) return refusal;
  const param = options.at("batch").at("param").value;
  if (typeof param !== "string" || param === "") return undefined;
  const isWired = [input, options.at("query"), options.at("body")].some((fields) => mayHaveField(fields, param));
  return isWired ? undefined : `http.batch.param names "${param}", which has no wire, so no request is ever made.`;
}
