import type { BridgeDiagnostic, BridgeDocument } from "@bridgelang/core";
import { type Analysis, analyze, analyzeUnread, assertParsed, diagnosticsOf } from "./analyze.js";
import type { TokenRecord } from "./grammar/session.js";
import { decodeSource } from "./text/decode.js";
import { FILE_START } from "./text/positions.js";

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

export function analyzeSource(source: string | Uint8Array, options?: ParseOptions, record?: TokenRecord): Analysis {
  const text = decodeSource(source, options?.maxSourceBytes);
  if (typeof text !== "string") return analyzeUnread({ ...text, loc: FILE_START }, options?.filename);
  return analyze(text, options?.filename, record);
}

/** Parses text, or UTF-8 or UTF-16 bytes. Throws `BridgeSyntaxError`. */
export function parseBridge(source: string | Uint8Array, options?: ParseOptions): BridgeDocument {
  const analysis = analyzeSource(source, options);
  assertParsed(analysis);
  return analysis.document;
}

/** Never throws: a broken statement becomes a diagnostic, and parsing goes on at the next. */
export function parseBridgeDiagnostics(source: string | Uint8Array, options?: ParseOptions): ParseResult {
  const analysis = analyzeSource(source, options);
  return { document: analysis.document, diagnostics: diagnosticsOf(analysis) };
}
