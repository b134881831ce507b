import { type BoundScope, walkBlock } from "@bridgelang/core/internal";
import { isValueName, lookUp } from "../scopes.js";
import type { LintRule } from "./rule.js";

export const noHyphenForMinus: LintRule = ({ document, writtenAt, warn }) => {
  for (const block of document.blocks) {
    walkBlock(block, (node, scope) => {
      if (node.kind !== "reference" && node.kind !== "path") return;
      const name = node.kind === "reference" ? node.name : undefined;
      const declaration = name && block.resolved.get(name);
      const words = [name?.text, ...node.path.map(({ key }) => key)];
      words.forEach((word, index) => {
        if (typeof word !== "string" || (index === 0 && declaration)) return;
        if (index === 1 && declaration?.kind === "const" && document.consts.has(word)) return;
        const sides = asSubtraction(word, index < words.length - 1, scope);
        // Quoting a key says that its hyphen is meant.
        if (!sides || writtenAt(block, node.loc).includes(`"${word}`)) return;
        const otherwise = index > 0 ? `; if it is the key, write ["${word}"]` : "";
        const message = `"${word}" is one name. To subtract, write "${sides.join(" - ")}"${otherwise}.`;
        warn(block, node.loc, "hyphen-in-name", message);
      });
    });
  }
};

/** The two sides of `a-1`, of `a-i` in `i.a-i.b`, or of `a-fee` where `fee` is an alias. */
function asSubtraction(word: string, hasMoreSteps: boolean, scope: BoundScope): [string, string] | undefined {
  const hyphen = word.lastIndexOf("-");
  if (hyphen < 1) return undefined;
  const right = word.slice(hyphen + 1);
  const kind = lookUp(scope, right)?.kind;
  const isValue = hasMoreSteps ? kind !== undefined : /^\d+$/.test(right) || isValueName(kind);
  return isValue ? [word.slice(0, hyphen), right] : undefined;
}
