// What std.httpCall makes of a reply, by the options under `http`.

import { isMissing, listOf, objectOf, scalar, UNKNOWN, unionOf, type Shape } from "./shape.js";

const mayBeSet = ({ forms }: Shape): boolean => !forms.every(isMissing);
const isAlwaysSet = ({ forms }: Shape): boolean => forms.every((form) => form.kind !== "unknown" && !isMissing(form));

/** Undefined when only the run can tell. */
function isOn(flag: Shape): boolean | undefined {
  if (!mayBeSet(flag)) return false;
  return typeof flag.value === "boolean" ? flag.value : undefined;
}

function bodyOf(options: Shape, reply: Shape): Shape {
  const format = mayBeSet(options.at("as")) ? options.at("as").value : "json";
  if (format === "text" || format === "base64") return scalar("string");
  if (format === "lines") return listOf(UNKNOWN);
  if (format !== "json") return UNKNOWN;
  return mayBeSet(options.at("empty")) ? unionOf([reply, options.at("empty")]) : reply;
}

/** One of the rows at the dotted path `items` of a body. */
function rowOf(body: Shape, items: Shape | undefined): Shape {
  const path = items ? items.value : "";
  if (typeof path !== "string") return UNKNOWN;
  const rows = path.split(".").reduce((shape, key) => (key ? shape.at(key) : shape), body);
  // The call fails when no list is there, and that says nothing about the paths that read it.
  return rows.items.forms.length > 0 ? rows.items : UNKNOWN;
}

function fullReplyOf(body: Shape): Shape {
  const headers = objectOf(new Map(), scalar("string"));
  const parts = { status: scalar("number"), headers, cookies: listOf(scalar("string")), body };
  return objectOf(new Map(Object.entries(parts).map(([key, shape]) => [key, { shape }])));
}

export function httpResultOf(input: Shape, reply: Shape): Shape {
  const options = input.at("http");
  const isFull = isOn(options.at("full"));
  if (isFull === undefined) return UNKNOWN;
  const result = gathered(options, bodyOf(options, reply));
  return isFull ? fullReplyOf(result) : result;
}

/** What batching and paging make of a body. */
function gathered(options: Shape, body: Shape): Shape {
  const [pages, batch] = [options.at("pages"), options.at("batch")];
  const gathering = [pages, batch].filter(mayBeSet);
  if (gathering.length === 0) return body;
  if (!gathering.every(isAlwaysSet)) return UNKNOWN;

  const row = rowOf(body, gathering.map((option) => option.at("items")).find(mayBeSet));
  const givesList = mayBeSet(batch) ? isOn(batch.at("many")) : true;
  if (givesList === undefined) return UNKNOWN;
  return givesList ? listOf(row) : unionOf([row, scalar("null")]);
}
