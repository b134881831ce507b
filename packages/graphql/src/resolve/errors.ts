import { BridgeError } from "@bridgelang/core/internal";
import { isGraphQLError, type ErrorClass } from "../schema/type-system.js";

const CODES: Partial<Record<string, string>> = { throw: "BRIDGE_THROW", panic: "BRIDGE_PANIC" };

/** Servers show a GraphQLError and mask any other, so only messages that were written for clients become one. */
export function toFieldError(error: unknown, GraphQLError: ErrorClass): unknown {
  if (!(error instanceof BridgeError)) return error;
  const code = CODES[error.kind];
  if (code === undefined) return error.kind !== "abort" && isGraphQLError(error.cause) ? error.cause : error;
  // Not as `originalError`, which would have it masked.
  const shown = new GraphQLError(error.message, { extensions: { code } });
  return Object.defineProperty(shown, "cause", { value: error, writable: true, configurable: true });
}
