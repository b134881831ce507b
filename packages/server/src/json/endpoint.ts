// Each operation at /Type.field.

import { executorFor } from "@bridgelang/compiler/internal";
import type { BridgeDocument, BridgeErrorKind, BridgeRuntimeError } from "@bridgelang/core";
import { BridgeError, didYouMean, nameOf } from "@bridgelang/core/internal";
import { textOf } from "../http/body.js";
import type { Endpoint, Exchange } from "../http/exchange.js";
import { badRequest, errorReply, jsonReply, Refusal, requireMethod, type Reply } from "../http/reply.js";
import type { Settings } from "../options.js";
import { replyHeadOf } from "../respond.js";
import { CallMeter } from "./call-meter.js";
import { fieldsIn, isRecord, parseJson } from "./text.js";

type Input = Record<string, unknown>;

/** Only `throw` and `panic` have a message that was written for clients. */
const FAILURES: Partial<Record<BridgeErrorKind, [status: number, code: string, maskedAs?: string]>> = {
  throw: [422, "BRIDGE_THROW"],
  panic: [500, "BRIDGE_PANIC"],
  tool: [502, "BAD_GATEWAY", "A service that this operation needs has failed."],
  timeout: [504, "GATEWAY_TIMEOUT", "A service that this operation needs did not answer in time."],
};

const READING = ["GET", "HEAD", "POST"];
const WITHOUT_BODY = [204, 205, 304];

/** Without a schema, only the type's name tells: Mutation, but also RootMutation or mutation_root. */
const isMutation = (operation: string): boolean => /^mutation|^[^.]*Mutation|^MUTATION/.test(operation);

async function parseInput(what: string, text: string): Promise<Input> {
  const parsed = await parseJson(text);
  if ("mistake" in parsed) {
    const { message, loc } = parsed.mistake;
    throw badRequest(`${what} is not valid JSON at line ${loc.startLine}, column ${loc.startColumn}. ${message}`);
  }
  if (!isRecord(parsed.value)) throw badRequest(`${what} must be a JSON object.`);
  return parsed.value;
}

/** Parameters are text, or a list of texts when repeated. The `input` parameter is JSON. */
async function withParameters(fromBody: Input, parameters: URLSearchParams): Promise<Input> {
  const input = new Map<string, unknown>();
  const add = (name: string, value: unknown): void => {
    if (input.has(name)) throw badRequest(`The input "${name}" is given twice.`);
    input.set(name, value);
  };
  const parts = await Promise.all(parameters.getAll("input").map((text) => parseInput('The parameter "input"', text)));
  for (const part of [...parts, fromBody]) for (const [name, value] of Object.entries(part)) add(name, value);
  for (const name of new Set(parameters.keys())) {
    if (name === "input" || name === "fields") continue;
    const values = parameters.getAll(name);
    add(name, values.length === 1 ? values[0] : values);
  }
  return Object.fromEntries(input);
}

function operationAt(path: string, known: Set<string>): string {
  let name = path.slice(1);
  try {
    if (name.includes("%")) name = decodeURIComponent(name);
  } catch {
    throw badRequest("The path has a broken percent escape.");
  }
  if (known.has(name)) return name;
  const withType = [...known].find((operation) => operation.endsWith(`.${name}`));
  const hint = name === "graphql" ? " To serve GraphQL, start with --schema." : didYouMean(withType ?? name, known);
  throw new Refusal(404, "NOT_FOUND", `There is no such operation.${hint} GET / lists them.`);
}

function dataReply(exchange: Exchange, data: unknown): Reply {
  const { status = 200, headers } = replyHeadOf(exchange.context) ?? {};
  return WITHOUT_BODY.includes(status) ? { status, headers } : jsonReply(status, data, headers);
}

function failureReply(exchange: Exchange, error: unknown, { onError }: Settings): Reply {
  const failure = error instanceof BridgeError && FAILURES[error.kind];
  if (!failure) throw error;
  const [usualStatus, usualCode, maskedAs] = failure;
  if (error.kind !== "throw") {
    onError(error);
    return errorReply(usualStatus, maskedAs ?? error.message, { code: usualCode });
  }
  const { message, code = usualCode, status, details } = error as BridgeRuntimeError;
  return errorReply(status ?? usualStatus, message, { code, status, details }, replyHeadOf(exchange.context)?.headers);
}

export function createJsonEndpoint(document: BridgeDocument, settings: Settings): Endpoint {
  const { tools, logger, toolTimeoutMs } = settings;
  const { executeBridge } = executorFor(settings.engine);
  const known = new Set(document.instructions.filter(({ kind }) => kind === "bridge").map(nameOf));
  const mutations = new Set([...known].filter(isMutation));

  async function answer(exchange: Exchange): Promise<Reply> {
    const { method, path, parameters, body, context, signal, waitUntil } = exchange;
    if (path === "/") {
      requireMethod(method, ["GET", "HEAD"]);
      return jsonReply(200, { operations: [...known] });
    }
    const operation = (exchange.operation = operationAt(path, known));
    if (mutations.has(operation)) requireMethod(method, ["POST"], "This is a mutation. ");
    else requireMethod(method, READING);
    let input = body.length > 0 ? await parseInput("The body", textOf(body)) : {};
    if (parameters) input = await withParameters(input, parameters);
    const requestedFields = fieldsIn(parameters?.getAll("fields"));
    try {
      const result = await executeBridge({
        document,
        operation,
        tools,
        input,
        context,
        requestedFields,
        scope: new CallMeter(exchange, settings).scope,
        signal,
        waitUntil,
        logger,
        toolTimeoutMs,
      });
      return dataReply(exchange, result.data);
    } catch (error) {
      return failureReply(exchange, error, settings);
    }
  }

  return { routes: [...known].map((name) => [mutations.has(name) ? "POST" : "GET, POST", `/${name}`]), answer };
}
