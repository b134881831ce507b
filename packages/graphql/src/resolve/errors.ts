import type { BridgeRuntimeError } from "@bridgelang/core";
import { BridgeError, Failure, raise } from "@bridgelang/core/internal";
import { bigintsAsText } from "../schema/long-integers.js";
import { isGraphQLError, type ErrorClass } from "../schema/type-system.js";

/** Only the messages of `throw` and `panic` are written for clients. */
function extensionsOf(error: BridgeError): Record<string, unknown> | undefined {
  switch (error.kind) {
    case "throw": {
      const { code = "BRIDGE_THROW", status, details } = error as BridgeRuntimeError;
      return {
        code,
        ...(status !== undefined && { status }),
        ...(details !== undefined && { details: bigintsAsText(details) }),
      };
    }
    case "panic":
      return { code: "BRIDGE_PANIC" };
    case "tool":
    case "timeout":
    case "value":
    case "abort":
    case "program":
      return undefined;
  }
}

/** Servers show a GraphQLError and mask any other, so only messages that were written for clients become one. */
export function toFieldError(error: unknown, GraphQLError: ErrorClass): unknown {
  if (!(error instanceof BridgeError)) return error;
  const extensions = extensionsOf(error);
  if (extensions === undefined) return error.kind !== "abort" && isGraphQLError(error.cause) ? error.cause : error;
  // Not as `originalError`, which would have it masked.
  const shown = new GraphQLError(error.message, { extensions });
  return Object.defineProperty(shown, "cause", { value: error, writable: true, configurable: true });
}

/** An error of a parent's run as a failure again, so that a nested bridge catches it with its kind, code and status. */
export function toFailure(error: unknown): unknown {
  if (!(error instanceof BridgeError)) return error;
  const { kind, message, cause, code, status, details, bridgeLoc: loc, bridgeFile: file } = error as BridgeRuntimeError;
  const site = loc && file && { loc, file };
  return kind === "throw" && site
    ? raise(site, { message, code, status, details })
    : new Failure(kind, message, site, cause);
}
