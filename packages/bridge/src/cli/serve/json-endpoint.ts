// Each operation at /Type.field.

import type { BridgeDocument, BridgeErrorKind } from "@bridgelang/core";
import { BridgeError, didYouMean, messageOf } from "@bridgelang/core/internal";
import { executeBridge } from "../../execute.js";
import { decodeText } from "../files.js";
import { isRecord, parseJson } from "../json.js";
import { readFields } from "../options.js";
import { describeError, tell } from "../output.js";
import { operationsOf } from "../program.js";
import { jsonReply, Refusal, requireMethod } from "./endpoint.js";
import type { Call, Endpoint, EngineSettings, Reply } from "./endpoint.js";

type Input = Record<string, unknown>;

/** Only `throw` and `panic` have a message that was written for clients. */
const FAILURES: Partial<Record<BridgeErrorKind, [status: number, code: string, maskedAs?: string]>> = {
  throw: [422, "BRIDGE_THROW"],
  panic: [500, "BRIDGE_PANIC"],
  tool: [502, "BAD_GATEWAY", "A service that this operation needs has failed."],
  timeout: [504, "GATEWAY_TIMEOUT", "A service that this operation needs did not answer in time."],
};

/** Without a schema, only the type's name tells: Mutation, but also RootMutation or mutation_root. */
const isMutation = (operation: string): boolean => /^mutation|^[^.]*Mutation|^MUTATION/.test(operation);
const badRequest = (message: string): Refusal => new Refusal(400, "BAD_REQUEST", message);

async function parseInput(what: string, text: string): Promise<Input> {
  const parsed = await parseJson(text);
  if ("mistake" in parsed) {
    const { message, loc } = parsed.mistake;
    throw badRequest(`${what} is not valid JSON at line ${loc.startLine}, column ${loc.startColumn}. ${message}`);
  }
  if (!isRecord(parsed.value)) throw badRequest(`${what} must be a JSON object.`);
  return parsed.value;
}

function decodeBody(bytes: Uint8Array): string {
  try {
    return decodeText({ name: "body", bytes });
  } catch {
    throw badRequest("The body's encoding is not UTF-8.");
  }
}

/** Parameters are text, or a list of texts when repeated. The `input` parameter and the body are JSON. */
async function inputOf({ url, body }: Call): Promise<Input> {
  const input = new Map<string, unknown>();
  const add = (name: string, value: unknown): void => {
    if (input.has(name)) throw badRequest(`The input "${name}" is given twice.`);
    input.set(name, value);
  };
  const parts = await Promise.all([
    ...url.searchParams.getAll("input").map((text) => parseInput('The parameter "input"', text)),
    ...(body.length > 0 ? [parseInput("The body", decodeBody(body))] : []),
  ]);
  for (const part of parts) for (const [name, value] of Object.entries(part)) add(name, value);
  for (const name of new Set(url.searchParams.keys())) {
    if (name === "input" || name === "fields") continue;
    const values = url.searchParams.getAll(name);
    add(name, values.length === 1 ? values[0] : values);
  }
  return Object.fromEntries(input);
}

function operationAt({ pathname }: URL, known: Set<string>): string {
  let name: string;
  try {
    name = decodeURIComponent(pathname.slice(1));
  } catch {
    throw badRequest("The path has a broken percent escape.");
  }
  if (known.has(name)) return name;
  const withType = [...known].find((operation) => operation.endsWith(`.${name}`));
  const hint = name === "graphql" ? " To serve GraphQL, start with --schema." : didYouMean(withType ?? name, known);
  throw new Refusal(404, "NOT_FOUND", `There is no such operation.${hint} GET / lists them.`);
}

export function createJsonEndpoint(document: BridgeDocument, settings: EngineSettings): Endpoint {
  const known = new Set(operationsOf(document));

  async function answer(call: Call): Promise<Reply> {
    const { method, url, context, signal, waitUntil } = call;
    if (url.pathname === "/") {
      requireMethod(method, ["GET", "HEAD"]);
      return jsonReply(200, { operations: [...known] });
    }
    const operation = operationAt(url, known);
    if (isMutation(operation)) requireMethod(method, ["POST"], "This is a mutation. ");
    else requireMethod(method, ["GET", "HEAD", "POST"]);
    const input = await inputOf(call);
    const requestedFields = readFields(url.searchParams.getAll("fields"));
    try {
      const options = { ...settings, document, operation, input, context, requestedFields, signal, waitUntil };
      return jsonReply(200, (await executeBridge(options)).data);
    } catch (error) {
      const failure = error instanceof BridgeError && FAILURES[error.kind];
      if (!failure) throw error;
      const [status, code, maskedAs] = failure;
      if (status >= 500) tell(describeError(error));
      throw new Refusal(status, code, maskedAs ?? messageOf(error));
    }
  }

  return { routes: [...known].map((name) => [isMutation(name) ? "POST" : "GET, POST", `/${name}`]), answer };
}
