import { checkBridge, type BridgeDiagnostic, type BridgeDocument } from "@bridgelang/core";
import { renderFrame } from "@bridgelang/core/internal";
import { parseBridgeDiagnostics } from "@bridgelang/parser";

export interface Mistake {
  /** With the file, the line and the line's text. */
  message: string;
  /** Counted from 1, and the column from 0, as bundlers do. */
  line: number;
  column: number;
}

/** The document may be merged with another that declares the const. */
const isMistake = ({ severity, code }: BridgeDiagnostic): boolean => severity === "error" && code !== "unknown-const";

function toMistake(document: BridgeDocument, { code, message, range: { start, end } }: BridgeDiagnostic): Mistake {
  const line = start.line + 1;
  const loc = { startLine: line, startColumn: start.character + 1, endLine: end.line + 1, endColumn: end.character };
  return { message: `${message} (${code})\n${renderFrame(document, loc)}`, line, column: start.character };
}

/** The ES module for one file, or its first mistake. */
export function moduleOf(bytes: Uint8Array, filename: string, keepsSource: boolean): string | Mistake {
  const { document, diagnostics } = parseBridgeDiagnostics(bytes, { filename });
  const mistake = diagnostics.find(isMistake) ?? checkBridge(document).find(isMistake);
  if (mistake) return toMistake(document, mistake);
  const json = JSON.stringify(keepsSource ? document : { ...document, source: undefined });
  // In an object literal, a key named __proto__ would set the prototype.
  return `export default /* @__PURE__ */ JSON.parse(${JSON.stringify(json)});\n`;
}
