// What a GraphQL request asks, in each of the forms that it can take over HTTP.

import { GraphQLError } from "graphql";
import { textOf } from "../http/body.js";
import type { Exchange } from "../http/exchange.js";
import { badRequest, Refusal } from "../http/reply.js";
import { isRecord, mayHoldLongInteger, parseKeepingDigits } from "../json/text.js";
import { RequestError } from "./errors.js";
import { readMultipart } from "./uploads.js";

export type Variables = Record<string, unknown>;

export interface Parameters {
  query: string;
  operationName: string | undefined;
  variables: Variables | undefined;
  /** The variables again, with long integers as text. Absent when there is none. */
  withDigits: Variables | undefined;
}

const NAMES = ["query", "operationName", "variables", "extensions"];

function readJson(what: string, text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw badRequest(`${what} is not valid JSON.`);
  }
}

function check(given: unknown, withDigits?: unknown): Parameters {
  if (Array.isArray(given)) throw badRequest("Batching is not supported.");
  if (!isRecord(given)) throw badRequest("The body must be a JSON object.");
  for (const name in given) {
    if (!NAMES.includes(name) && given[name] !== null)
      throw badRequest(`Unexpected parameter "${name}" in the request body.`);
  }
  const { query, operationName, variables, extensions } = given;
  if (query == null) throw new RequestError([new GraphQLError("Must provide query string.")], "BAD_REQUEST");
  if (typeof query !== "string") throw badRequest('The parameter "query" must be a string.');
  if (operationName != null && typeof operationName !== "string") {
    throw badRequest('The parameter "operationName" must be a string.');
  }
  if (variables != null && !isRecord(variables)) throw badRequest('The parameter "variables" must be an object.');
  if (extensions != null && !isRecord(extensions)) throw badRequest('The parameter "extensions" must be an object.');
  return {
    query,
    operationName: operationName || undefined,
    variables: variables ?? undefined,
    withDigits: withDigits as Variables | undefined,
  };
}

function fromJson(text: string, what: string): Parameters {
  const given = readJson(what, text);
  const hasLong = isRecord(given) && given.variables != null && mayHoldLongInteger(text);
  return check(given, hasLong ? (parseKeepingDigits(text) as Parameters).variables : undefined);
}

function fromForm(form: URLSearchParams | undefined): Parameters {
  const [query, operationName, variables, extensions] = NAMES.map((name) => form?.get(name) || undefined);
  const given = {
    query,
    operationName,
    variables: variables && readJson('The parameter "variables"', variables),
    extensions: extensions && readJson('The parameter "extensions"', extensions),
  };
  return check(given, variables && mayHoldLongInteger(variables) ? parseKeepingDigits(variables) : undefined);
}

export function readParameters(exchange: Exchange, takesUploads: boolean): Parameters | Promise<Parameters> {
  const { method, headers, body } = exchange;
  if (method === "GET") return fromForm(exchange.parameters);
  if (method !== "POST") {
    throw new Refusal(405, "BAD_REQUEST", "GraphQL only supports GET and POST requests.", { allow: "GET, POST" });
  }
  const header = headers["content-type"] ?? "";
  const type = header === "application/json" ? header : header.split(/[;,]/)[0]!.trim().toLowerCase();
  if (type === "application/json" || type === "application/graphql+json") return fromJson(textOf(body), "The body");
  if (type === "application/graphql") return check({ query: textOf(body) });
  if (type === "application/x-www-form-urlencoded") return fromForm(new URLSearchParams(textOf(body)));
  const isMultipart = type === "multipart/form-data";
  if (isMultipart && takesUploads)
    return readMultipart(body, header, (text) => fromJson(text, 'The part "operations"'));
  const hint = isMultipart ? "To take files, start with --uploads." : "Send application/json.";
  throw new Refusal(415, "UNSUPPORTED_MEDIA_TYPE", `This content type is not served. ${hint}`);
}
