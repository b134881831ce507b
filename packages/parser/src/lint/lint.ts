import type { BridgeDiagnostic, BridgeDocument, ToolMap } from "@bridgelang/core";
import { bindDocument, type BoundBlock, type BoundDocument, toDiagnostic } from "@bridgelang/core/internal";
import { knownStdTools } from "./known-std-tools.js";
import { noCallPerElement } from "./no-call-per-element.js";
import { noHyphenForMinus } from "./no-hyphen-for-minus.js";
import { noTextInSums } from "./no-text-in-sums.js";
import { noUnreadTools } from "./no-unread-tools.js";
import { noUnusedNames } from "./no-unused-names.js";

const RULES = [noUnusedNames, noUnreadTools, knownStdTools, noHyphenForMinus, noTextInSums, noCallPerElement];

/** Warnings about what is valid but probably not meant, in source order. The document may be a merged one. */
export function lintBridge(document: BridgeDocument, options: { tools?: ToolMap } = {}): BridgeDiagnostic[] {
  return lintBound(bindDocument(document), options.tools);
}

export function lintBound(document: BoundDocument, tools: ToolMap = {}): BridgeDiagnostic[] {
  const byBlock = new Map<BoundBlock, BridgeDiagnostic[]>(document.blocks.map((block) => [block, []]));
  for (const rule of RULES) {
    rule({
      document,
      tools,
      warn: (block, loc, code, message) => {
        byBlock.get(block)!.push(toDiagnostic({ code, message, loc, file: block.file }, "warning"));
      },
    });
  }
  return [...byBlock.values()].flatMap((warnings) => warnings.sort(compareDiagnostics));
}

export function compareDiagnostics({ range: a }: BridgeDiagnostic, { range: b }: BridgeDiagnostic): number {
  return a.start.line - b.start.line || a.start.character - b.start.character;
}
