// From what graphql gives to the reply.

import { validateHeaderName, validateHeaderValue } from "node:http";
import type { ExecutionResult, GraphQLError } from "graphql";
import type { Exchange } from "../http/exchange.js";
import type { Headers, Reply } from "../http/reply.js";
import { stringifyJson } from "../json/text.js";
import type { Settings } from "../options.js";
import { replyHeadOf } from "../respond.js";
import {
  isForClients,
  masked,
  overLimit,
  shown,
  shownOfRequest,
  type HttpExtension,
  type RequestError,
} from "./errors.js";
import { sizeOf } from "./measure.js";
import type { MediaType } from "./media-types.js";

/** One failure can stand at every item of a long list. */
const MAX_CAUSES_LOGGED = 10;

function replyOf({ contentType, frame }: MediaType, status: number, answer: object, headers?: Headers): Reply {
  const json = stringifyJson(answer);
  return { status, type: contentType, body: frame ? frame(json) : json, headers };
}

export function refusalReply(exchange: Exchange, type: MediaType, error: RequestError, settings: Settings): Reply {
  exchange.errorCount = error.errors.length;
  const isAlwaysBad = error.code === "BAD_USER_INPUT" || error.code === "OPERATION_RESOLUTION_FAILURE";
  const errors = shownOfRequest(error, settings.introspection === false);
  return replyOf(type, isAlwaysBad ? 400 : type.invalidStatus, { errors });
}

function logCauses(errors: readonly GraphQLError[], { onError }: Settings): void {
  const byMessage = new Map<string, unknown>();
  for (const error of errors) {
    if (byMessage.size === MAX_CAUSES_LOGGED) break;
    const cause = error.originalError ?? error;
    if (!isForClients(error) && cause.name !== "BridgeAbortError") byMessage.set(error.message, cause);
  }
  for (const cause of byMessage.values()) onError(cause);
}

/** What tools ask for in their errors' `extensions.http`. The highest status wins. */
function headOf(errors: readonly GraphQLError[]): { status: number; headers: Headers } {
  const head = { status: 200, headers: {} as Headers };
  for (const { extensions } of errors) {
    const { status = 0, headers = {} } = (extensions.http ?? {}) as HttpExtension;
    if (Number.isInteger(status) && status > head.status && status <= 599) head.status = status;
    for (const [name, value] of Object.entries(headers)) {
      validateHeaderName(name);
      validateHeaderValue(name, String(value));
      head.headers[name.toLowerCase()] = value;
    }
  }
  return head;
}

export function resultReply(exchange: Exchange, type: MediaType, result: ExecutionResult, settings: Settings): Reply {
  const { limits } = settings;
  const { data } = result;
  // The fields that the bound on work cuts off all carry one error.
  const errors = result.errors && [...new Set(result.errors)];
  const answer = errors
    ? { errors: errors.map((error) => (isForClients(error) ? shown(error) : masked(error))), data }
    : result;
  if (sizeOf(answer, limits.maxAnswer) > limits.maxAnswer) {
    const refusal = overLimit(limits, "maxAnswer", "The answer is larger than # bytes");
    exchange.errorCount = 1;
    return replyOf(type, 200, { errors: shownOfRequest(refusal, false), data: null });
  }
  const asked = replyHeadOf(exchange.context)?.headers;
  if (!errors) return replyOf(type, 200, answer, asked);
  exchange.errorCount = errors.length;
  logCauses(errors, settings);
  const { status, headers } = headOf(errors);
  return replyOf(type, status, answer, { ...asked, ...headers });
}
