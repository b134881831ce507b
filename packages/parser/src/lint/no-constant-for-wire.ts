import { type BoundScope, walkBlock } from "@bridgelang/core/internal";
import { isValueName, lookUp } from "../scopes.js";
import type { LintRule } from "./rule.js";

const PLACEHOLDER_HEAD = /(?<!\\)\{\s*([\p{L}_][\p{L}\d_-]*)/gu;
const VALUE_WORD = /^(true|false|null|undefined|none|nil)$/i;

const isKnown = (name: string, scope: BoundScope): boolean =>
  /^(input|context|const)$/.test(name) || lookUp(scope, name) !== undefined;

/** Text that "=" takes as it stands, though it was likely meant to be read. */
export const noConstantForWire: LintRule = ({ document, writtenAt, warn }) => {
  for (const block of document.blocks) {
    walkBlock(block, (node, scope) => {
      const value = node.kind === "wire" || node.kind === "onError" ? node.value : undefined;
      if (value?.kind !== "literal" || typeof value.value !== "string") return;
      const written = writtenAt(block, value.loc);
      const message = written.startsWith('"') ? placeholderMessage(written, scope) : wordMessage(written, scope);
      if (message) warn(block, value.loc, "constant-text", message);
    });
  }
};

function placeholderMessage(written: string, scope: BoundScope): string | undefined {
  const lastClose = written.lastIndexOf("}");
  const meant = [...written.matchAll(PLACEHOLDER_HEAD)].some(
    (match) => match.index < lastClose && isKnown(match[1]!, scope),
  );
  return meant
    ? 'After "=" a string is plain text. To fill its placeholders, write "<-"; to keep them, write "\\{".'
    : undefined;
}

function wordMessage(word: string, scope: BoundScope): string | undefined {
  const isText = `After "=", ${word} is the text "${word}".`;
  const kind = lookUp(scope, word)?.kind;
  if (isValueName(kind)) return `${isText} To read the ${kind}, write "<-".`;
  if (!VALUE_WORD.test(word)) return undefined;
  return `${isText} For the value, write ${/^(true|false)$/i.test(word) ? word.toLowerCase() : "null"}; for the text, add double quotes.`;
}
