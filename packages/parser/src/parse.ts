import type { BridgeDiagnostic, BridgeDocument } from "@bridgelang/core";
import { type Analysis, analyze, analyzeUnread, assertParsed, diagnosticsOf } from "./analyze.js";
import type { TokenRecord } from "./grammar/session.js";
import { decodeSource } from "./text/decode.js";

export interface ParseOptions {
  /** Shown in errors, when parsing and when running. */
  filename?: string;
  /** 10 MiB by default. */
  maxSourceBytes?: number;
}

export interface ParseResult {
  /** All that could be read. Do not run it if there are errors: broken statements are missing. */
  document: BridgeDocument;
  diagnostics: BridgeDiagnostic[];
}

/** Analyses a source for `use`, and keeps nothing of it afterwards. */
export function withAnalysis<Result>(
  source: string | Uint8Array,
  options: (ParseOptions & { record?: TokenRecord }) | undefined,
  use: (analysis: Analysis) => Result,
): Result {
  const { filename, maxSourceBytes, record } = options ?? {};
  try {
    const text = decodeSource(source, maxSourceBytes);
    return use(typeof text === "string" ? analyze(text, filename, record) : analyzeUnread(text, filename));
  } finally {
    // JavaScript keeps the text that a regular expression last matched, as RegExp.input.
    /./.test(".");
  }
}

/** Parses text, or UTF-8 or UTF-16 bytes. Throws `BridgeSyntaxError`. */
export function parseBridge(source: string | Uint8Array, options?: ParseOptions): BridgeDocument {
  return withAnalysis(source, options, (analysis) => {
    assertParsed(analysis);
    return analysis.document;
  });
}

/** Never throws: a broken statement becomes a diagnostic, and parsing goes on at the next. */
export function parseBridgeDiagnostics(source: string | Uint8Array, options?: ParseOptions): ParseResult {
  return withAnalysis(source, options, (analysis) => ({
    document: analysis.document,
    diagnostics: diagnosticsOf(analysis),
  }));
}
