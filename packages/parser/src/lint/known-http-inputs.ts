import { type BoundBlock, didYouMean, toolReferenceOf, type Wire } from "@bridgelang/core/internal";
import type { LintRule } from "./rule.js";

const OPTIONS = ["query", "body", "arrays", "accept", "full", "retry", "idempotent", "maxBytes"];

function mistakeIn([key = "", option]: string[]): string | undefined {
  if (key === "http" && option !== undefined && !OPTIONS.includes(option)) {
    return `std.httpCall has no option "${option}".${didYouMean(option, OPTIONS) || ` It has ${OPTIONS.join(", ")}.`}`;
  }
  const isBaseUrl = key !== "baseUrl" && /^base[-_]?ur[li]$/i.test(key);
  const isHeader =
    key !== "headers" && /^headers?$/i.test(key) && /^(authorization|content-type|accept|x-.*)$/i.test(option ?? "");
  if (!isBaseUrl && !isHeader) return undefined;
  return `std.httpCall sends "${key}" as data, in the query or the body. Did you mean "${isHeader ? "headers" : "baseUrl"}"?`;
}

function rootOf(block: BoundBlock): string | undefined {
  const seen = new Set<BoundBlock>();
  while (block.base && !seen.has(block)) {
    seen.add(block);
    block = block.base;
  }
  return block.instruction.kind === "tool" ? block.instruction.from.text : undefined;
}

/** httpCall takes any unknown input as payload, so a misspelt `headers` would put a credential in the URL. */
export const knownHttpInputs: LintRule = ({ document, warn }) => {
  for (const block of document.blocks) {
    const check = (wires: Wire[], functionName: () => string | undefined): void => {
      for (const { path, loc } of wires) {
        const message = mistakeIn(path);
        if (message && functionName() === "std.httpCall") warn(block, loc, "unknown-http-input", message);
      }
    };
    check(block.scope.wires, () => rootOf(block));
    for (const node of block.nodes) if (node.kind === "tool") check(node.wires, () => toolReferenceOf(node, block).fn);
  }
};
