// The binder knows that a name is wrong. How it was written often tells why.
import type { BoundDocument, Problem, SourceLocation } from "@bridgelang/core/internal";
import { PLAIN_BRACE } from "./grammar/hints.js";
import type { Session } from "./grammar/session.js";
import { splitLines, textAt } from "./text/positions.js";
import { walk } from "./walk.js";

const TERNARY_PIPE = 'In the first branch of a ternary a pipe needs parentheses: "c ? (tool:value) : other".';

/** The binder's problems, less those that only follow from a syntax problem, and with likelier fixes. */
export function refineProblems(problems: Problem[], bound: BoundDocument, session: Session, source: string): Problem[] {
  let lines: string[] | undefined;
  let fixes: Map<SourceLocation, string> | undefined;
  return problems.flatMap((problem) => {
    const { code, loc, message } = problem;
    if (code === "pipe-non-tool" && session.accidentalPipes.has(loc)) {
      return { ...problem, message: `${message} ${TERNARY_PIPE}` };
    }
    if (code !== "undeclared-name") return problem;
    const name = textAt((lines ??= splitLines(source)), loc);
    if (session.doubtfulNames.has(name)) return [];
    const wordFix = keywordFix(name);
    const fix = wordFix ?? (fixes ??= fixesByUse(bound)).get(loc);
    if (!fix) return problem;
    // A declared name that is spelt nearly the same is the better guess.
    if (!wordFix && message.endsWith("?")) return problem;
    return { ...problem, message: `Undeclared name "${name}". ${fix}` };
  });
}

/** For a word that was meant as one of the language's own. */
function keywordFix(name: string): string | undefined {
  const lower = name.toLowerCase();
  if (/^(true|false|null|throw|panic|continue|break)$/.test(lower)) return `Write "${lower}" in lower case.`;
  if (/^(undefined|none|nil)$/.test(lower)) return 'For no value, write "null".';
  if (/^on[-_]?error$/.test(lower)) return 'Write "on error", as two words.';
  return lower === "if" ? 'A choice is written "condition ? a : b".' : undefined;
}

/** For each name that stands bare, what else it could have been. */
function fixesByUse({ blocks }: BoundDocument): Map<SourceLocation, string> {
  const fixes = new Map<SourceLocation, string>();
  for (const { instruction } of blocks) {
    walk(instruction.body, instruction.kind === "tool", (node, isNested, parent) => {
      if (node.kind === "wire" || node.kind === "block") {
        const { handle, path } = node.target;
        if (handle && isNested) {
          const target = [handle.text, ...path].join(".");
          fixes.set(handle.loc, `For a key of this block, write ".${target}"; for a tool, add "with ${handle.text}".`);
        }
      } else if (node.kind === "pipe" && parent?.kind === "template") {
        fixes.set(node.handle.loc, `If it is a tool, add "with ${node.handle.text}". ${PLAIN_BRACE}`);
      } else if (node.kind === "reference" && node.path.length === 0) {
        const { text, loc } = node.name;
        const asText = parent?.kind === "template" ? PLAIN_BRACE : "If it is text, put it in double quotes.";
        fixes.set(loc, `If it is a tool, add "with ${text}"; if it is an input, write "input.${text}". ${asText}`);
      }
      return isNested || node.kind === "block" || node.kind === "mapping";
    });
  }
  return fixes;
}
