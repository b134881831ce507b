import { walkBlock } from "@bridgelang/core/internal";
import { endsInPlaceholder, INNER_QUOTE } from "../text/strings.js";
import type { LintRule } from "./rule.js";

const CLOSES_PLACEHOLDER = /^[^"]*"[^{]*\}/;

/** `"{f(x, by: "-")}"` is valid: it subtracts one text from another. */
export const noUnescapedQuote: LintRule = ({ document, writtenAt, warn }) => {
  for (const block of document.blocks) {
    walkBlock(block, ({ kind, loc }) => {
      if ((kind !== "literal" && kind !== "template") || !endsInPlaceholder(writtenAt(block, loc))) return;
      const rest = writtenAt(block, { ...loc, startColumn: loc.endColumn + 1, endColumn: Infinity });
      if (!CLOSES_PLACEHOLDER.test(rest)) return;
      warn(block, loc, "unescaped-quote", `This string ends inside its placeholder. ${INNER_QUOTE}`);
    });
  }
};
