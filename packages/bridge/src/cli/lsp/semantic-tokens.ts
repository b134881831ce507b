import type { BridgeToken } from "@bridgelang/parser";
import { SemanticTokensBuilder, type SemanticTokens, type SemanticTokensLegend } from "./protocol.js";

const TYPES = ["keyword", "comment", "string", "number", "operator", "variable", "property", "function", "type"];
const READONLY = 1;

export const LEGEND: SemanticTokensLegend = { tokenTypes: TYPES, tokenModifiers: ["readonly"] };

export function encodeTokens(tokens: BridgeToken[]): SemanticTokens {
  const builder = new SemanticTokensBuilder();
  for (const {
    kind,
    range: { start, end },
  } of tokens) {
    // The protocol has no type for constants.
    const [type, modifiers] = kind === "constant" ? ["variable", READONLY] : [kind, 0];
    builder.push(start.line, start.character, end.character - start.character, TYPES.indexOf(type), modifiers);
  }
  return builder.build();
}
