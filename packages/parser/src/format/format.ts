import type { BridgeDocument } from "@bridgelang/core";
import { assertParsed } from "../analyze.js";
import type { TokenRecord } from "../grammar/session.js";
import { withAnalysis } from "../parse.js";
import { findLandmarks } from "./landmarks.js";
import { Layout } from "./layout.js";
import { toPieces } from "./pieces.js";

/** The source in the standard layout, with its comments. Throws `BridgeSyntaxError` where `parseBridge` would. */
export function prettyPrintToSource(source: string): string {
  const record: TokenRecord = { tokens: [], comments: [], placeholderTokens: [] };
  return withAnalysis(source, { record }, (analysis) => {
    assertParsed(analysis);
    return formatTokens(analysis.document, record);
  });
}

/** `document` must hold every one of the tokens: none may have been skipped. */
export function formatTokens(document: BridgeDocument, { tokens, comments }: TokenRecord): string {
  return new Layout(comments).print(toPieces(tokens, findLandmarks(document)));
}
