import { type Expression, walkBlock } from "@bridgelang/core/internal";
import type { LintRule } from "./rule.js";

const isWords = (text: unknown): boolean =>
  typeof text === "string" && (text.trim() === "" || Number.isNaN(Number(text)));

/** A template's text may be part of a number, as in "{i.whole}.{i.cents}". */
const isNeverNumber = (node: Expression): boolean =>
  node.kind === "literal"
    ? isWords(node.value)
    : node.kind === "template" && node.parts.some((part) => typeof part === "string" && /[^\d.eE+\s-]/.test(part));

export const noTextInSums: LintRule = ({ document, warn }) => {
  for (const block of document.blocks) {
    walkBlock(block, (node) => {
      const text = node.kind === "binary" && node.operator === "+" && [node.left, node.right].find(isNeverNumber);
      if (!text) return;
      const outcome = block.isStrict ? "fail" : "NaN";
      const message = `"+" only adds numbers, and text makes the sum ${outcome}. To join text, write a template: "{i.first} {i.last}".`;
      warn(block, text.loc, "text-in-sum", message);
    });
  }
};
