import { formatBridgeError } from "@bridgelang/core";
import { BridgeError, messageOf } from "@bridgelang/core/internal";
import { BridgeSyntaxError } from "@bridgelang/parser";
import { GraphQLError } from "graphql";
import type { Problem } from "./report.js";

export function problemOf(error: unknown, path?: readonly (string | number)[]): Problem {
  const field = path?.length ? path.join(".") : undefined;
  if (error instanceof BridgeError) return { text: formatBridgeError(error), loc: error.bridgeLoc, path: field };
  if (error instanceof GraphQLError) return { text: error.toString(), path: field };
  const range = error instanceof BridgeSyntaxError ? error.diagnostics[0]?.range : undefined;
  const loc = range && {
    startLine: range.start.line + 1,
    startColumn: range.start.character + 1,
    endLine: range.end.line + 1,
    endColumn: range.end.character,
  };
  return { text: messageOf(error), loc, path: field };
}
