import { stringifyJson } from "../json/text.js";

/** By lower-case name. A list repeats its header. */
export type Headers = Record<string, string | string[]>;

export interface Reply {
  status: number;
  /** The body's media type. */
  type?: string;
  body?: string;
  headers?: Headers | undefined;
}

export const JSON_TYPE = "application/json; charset=utf-8";

export function jsonReply(status: number, data: unknown, headers?: Headers): Reply {
  return { status, type: JSON_TYPE, body: stringifyJson(data), headers };
}

/** In GraphQL's shape, so that a client reads errors one way with a schema and without. */
export function errorReply(status: number, message: string, extensions: object, headers?: Headers): Reply {
  return jsonReply(status, { errors: [{ message, extensions }] }, headers);
}

/** An answer other than data. Its message is for the client. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    message: string,
    readonly headers?: Headers,
  ) {
    super(message);
  }

  toReply(): Reply {
    return errorReply(this.status, this.message, { code: this.code }, this.headers);
  }
}

export const badRequest = (message: string): Refusal => new Refusal(400, "BAD_REQUEST", message);

export function requireMethod(method: string, allowed: string[], why = ""): void {
  if (allowed.includes(method)) return;
  const allow = allowed.join(", ");
  throw new Refusal(405, "METHOD_NOT_ALLOWED", `${why}Use ${allow}, not ${method}.`, { allow });
}
