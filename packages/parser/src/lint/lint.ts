import type { BridgeDiagnostic, BridgeDocument, ToolMap } from "@bridgelang/core";
import {
  bindDocument,
  type BoundBlock,
  type BoundDocument,
  getOrCreate,
  type SourceFile,
  toDiagnostic,
} from "@bridgelang/core/internal";
import { splitLines, textAt } from "../text/positions.js";
import { knownHttpInputs } from "./known-http-inputs.js";
import { knownInputs } from "./known-inputs.js";
import { knownStdTools } from "./known-std-tools.js";
import { noCallPerElement } from "./no-call-per-element.js";
import { noConstantForWire } from "./no-constant-for-wire.js";
import { noHyphenForMinus } from "./no-hyphen-for-minus.js";
import { noMisleadingOperators } from "./no-misleading-operators.js";
import { noTextInSums } from "./no-text-in-sums.js";
import { noUnescapedQuote } from "./no-unescaped-quote.js";
import { noUnreadTools } from "./no-unread-tools.js";
import { noUnusedNames } from "./no-unused-names.js";
import { noValueAsTool } from "./no-value-as-tool.js";
import { safeWrites } from "./writes/safe-writes.js";

const RULES = [
  noUnusedNames,
  noUnreadTools,
  knownStdTools,
  knownInputs,
  knownHttpInputs,
  noValueAsTool,
  noConstantForWire,
  noMisleadingOperators,
  noHyphenForMinus,
  noTextInSums,
  noUnescapedQuote,
  noCallPerElement,
  safeWrites,
];

/** Warnings about what is valid but probably not meant, in source order. The document may be a merged one. */
export function lintBridge(document: BridgeDocument, options: { tools?: ToolMap } = {}): BridgeDiagnostic[] {
  return lintBound(bindDocument(document), options.tools);
}

export function lintBound(document: BoundDocument, tools: ToolMap = {}): BridgeDiagnostic[] {
  const byBlock = new Map<BoundBlock, BridgeDiagnostic[]>(document.blocks.map((block) => [block, []]));
  const lines = new Map<SourceFile, string[]>();
  for (const rule of RULES) {
    rule({
      document,
      tools,
      writtenAt: ({ file }, loc) =>
        textAt(
          getOrCreate(lines, file, () => splitLines(file.source ?? "")),
          loc,
        ),
      warn: (block, loc, code, message) => {
        byBlock.get(block)!.push(toDiagnostic({ code, message, loc, file: block.file }, "warning"));
      },
    });
  }
  return [...byBlock.values()].flatMap((warnings) => warnings.sort(compareDiagnostics));
}

/** A tool that std lacks is found both by checkBridge and by a rule here. An error stays; of two warnings, the rule's. */
export function withoutRepeats(diagnostics: BridgeDiagnostic[]): BridgeDiagnostic[] {
  const placeOf = ({ filename, range }: BridgeDiagnostic): string => JSON.stringify([filename, range.start]);
  const missing = diagnostics.filter(
    ({ code, message }) => code === "unknown-tool" && /^[^"]*"std\.[^"@]*"/i.test(message),
  );
  const warnings = new Set(missing.filter(({ severity }) => severity === "warning"));
  const errorPlaces = new Set(missing.filter(({ severity }) => severity === "error").map(placeOf));
  return diagnostics.filter(
    (found) => !warnings.has(found) && !(found.code === "unknown-std-tool" && errorPlaces.has(placeOf(found))),
  );
}

export function compareDiagnostics({ range: a }: BridgeDiagnostic, { range: b }: BridgeDiagnostic): number {
  return a.start.line - b.start.line || a.start.character - b.start.character;
}
