// The binder knows that a name is wrong. How it was written often tells why.
import {
  type BoundBlock,
  type BoundDocument,
  findTool,
  type Name,
  type PipeExpression,
  type Problem,
  type ReferenceExpression,
  type SourceLocation,
  type SyntaxNode,
  type Target,
  walk,
} from "@bridgelang/core/internal";
import { PLAIN_BRACE } from "./grammar/hints.js";
import type { Session } from "./grammar/session.js";
import { CUT_CONDITION, FOREIGN_KEYWORDS, methodFix, USUAL_HANDLES } from "./habits.js";
import { splitLines, textAt } from "./text/positions.js";

const TERNARY_PIPE = 'In the first branch of a ternary a pipe needs parentheses: "c ? (tool:value) : other".';

interface Fix {
  text: string;
  /** Likelier than a declared name that is spelt nearly the same. */
  isSure: boolean;
}

const sure = (text: string): Fix => ({ text, isSure: true });
const guess = (text: string): Fix => ({ text, isSure: false });

/** The binder's problems, less those that only follow from a syntax problem, and with likelier fixes. */
export function refineProblems(problems: Problem[], bound: BoundDocument, session: Session, source: string): Problem[] {
  let lines: string[] | undefined;
  let fixes: Map<SourceLocation, Fix> | undefined;
  return problems.flatMap((problem) => {
    const { code, loc, message } = problem;
    if (code === "pipe-non-tool" && session.accidentalPipes.has(loc)) {
      return { ...problem, message: `${message} ${TERNARY_PIPE}` };
    }
    if (code === "undeclared-name" && session.doubtfulLines.has(loc.startLine)) return [];
    if (code !== "undeclared-name" && code !== "unknown-callee" && code !== "outer-write") return problem;
    const name = textAt((lines ??= splitLines(source)), loc);
    if (session.cutConditions.get(loc.startLine) === name) {
      return { ...problem, message: `Undeclared name "${name}". ${CUT_CONDITION}` };
    }
    const fix = (fixes ??= findFixes(bound)).get(loc);
    if (code === "outer-write") return fix ? { ...problem, message: `${message} ${fix.text}` } : problem;
    if (session.doubtfulNames.has(name)) return [];
    if (!fix || (!fix.isSure && message.endsWith("?"))) return problem;
    return {
      ...problem,
      message: `${code === "unknown-callee" ? "Unknown tool" : "Undeclared name"} "${name}". ${fix.text}`,
    };
  });
}

/** By the place of each use of a name that may be wrong. */
function findFixes(document: BoundDocument): Map<SourceLocation, Fix> {
  const fixes = new Map<SourceLocation, Fix>();
  for (const block of document.blocks) {
    if (block.problems.length === 0) continue;
    const note = (name: Name, byUse: Fix | undefined): void => {
      const fix = block.resolved.has(name) ? byUse : (keywordFix(name.text) ?? byUse);
      if (fix) fixes.set(name.loc, fix);
    };
    walk(block.instruction.body, block.instruction.kind === "tool", (node, isNested, parent) => {
      if (node.kind === "wire" || node.kind === "block") {
        const { handle } = node.target;
        if (handle) note(handle, targetFix(handle, node.target, isNested, block, document));
      } else if (node.kind === "call") {
        note(node.callee, calleeFix(node.callee.text, block));
      } else if (node.kind === "reference" || node.kind === "pipe") {
        note(node.kind === "pipe" ? node.handle : node.name, sourceFix(node, parent, block, document));
      }
      return isNested || node.kind === "block" || node.kind === "mapping";
    });
  }
  return fixes;
}

/** For a word that was meant as part of the language. */
function keywordFix(name: string): Fix | undefined {
  const lower = name.toLowerCase();
  if (/^(true|false|null|throw|panic|continue|break)$/.test(lower)) return sure(`Write "${lower}" in lower case.`);
  if (/^(undefined|none|nil)$/.test(lower)) return sure('For no value, write "null".');
  if (/^on[-_]?error$/.test(lower)) return sure('Write "on error", as two words.');
  const foreign = FOREIGN_KEYWORDS.get(name);
  return foreign === undefined ? undefined : { text: foreign, isSure: name.length <= 3 };
}

/** For a tool block or define that only lacks its `with`. */
function blockFix(name: string, { tools, defines }: BoundDocument): Fix | undefined {
  return tools.has(name) || defines.has(name) ? sure(`To use it here, add "with ${name}".`) : undefined;
}

function calleeFix(callee: string, block: BoundBlock): Fix | undefined {
  const head = callee.split(".")[0]!;
  const scopes = [block.scope, ...block.bodies.values(), ...block.handlers.values()];
  const isMethod =
    head !== callee && (/^(input|context|const)$/.test(head) || scopes.some(({ names }) => names.has(head)));
  const fix = methodFix(callee, false);
  if (isMethod)
    return sure(`Values have no methods. ${fix ?? 'A tool takes the value as its argument: "tool(value)".'}`);
  if (fix === undefined) return undefined;
  return /^(std\.)?(arr|str|num|obj)\./.test(callee)
    ? sure(fix)
    : guess(`${fix} If it is the host's tool, add "with ${callee}".`);
}

function builtInFix(name: string, builtIn: string, block: BoundBlock): Fix {
  const isMissing = block.instruction.kind === "tool" && builtIn !== "context" && builtIn !== "const";
  if (isMissing) return sure(`A tool block has no ${builtIn}. Wire the value to the tool's handle.`);
  return { text: `If it is the ${builtIn}, add "with ${builtIn} as ${name}".`, isSure: name.length === 1 };
}

function targetFix(
  handle: Name,
  { path }: Target,
  isNested: boolean,
  block: BoundBlock,
  document: BoundDocument,
): Fix | undefined {
  const { text } = handle;
  const isOwnName = block.instruction.kind === "tool" && text === block.name;
  if (isOwnName || block.resolved.get(handle)?.kind === "output") {
    return path.length > 0 ? sure(`For a key of this block, write ".${path.join(".")}".`) : undefined;
  }
  if (block.resolved.has(handle)) return undefined;
  const known = blockFix(text, document);
  if (known) return known;
  if (isNested) {
    const fix = `For a key of this block, write ".${[text, ...path].join(".")}"; for a tool, add "with ${text}".`;
    return { text: fix, isSure: path.length === 0 };
  }
  if (USUAL_HANDLES.get(text) === "output") return builtInFix(text, "output", block);
  const field = ["output", text, ...path].join(".");
  return guess(`If it is a tool, add "with ${text}"; if it is a field of the result, write "${field}".`);
}

function sourceFix(
  node: ReferenceExpression | PipeExpression,
  parent: SyntaxNode | undefined,
  block: BoundBlock,
  document: BoundDocument,
): Fix | undefined {
  const name = node.kind === "pipe" ? node.handle : node.name;
  if (block.resolved.has(name)) return undefined;
  const { text } = name;
  const keys = node.kind === "pipe" ? node.path : node.path.map(({ key }) => key);
  if (keys.length > 0 && keys.every((key) => typeof key === "string")) {
    const written = [text, ...keys].join(".");
    const fn = text === "std" ? written : `std.${written}`;
    const isStd = findTool({}, { fn }) !== undefined;
    if (isStd && block.isStrict) return sure(`To use the tool, call it: "${written}(value)".`);
    if (isStd || text === "std") return sure(`Add "with ${fn}", and call it by its handle: "${keys.at(-1)}:value".`);
  }
  if (block.isStrict && parent?.kind === "fallback" && parent.operator === "catch" && /^(e|err|error)$/.test(text)) {
    return sure(`To name the failure, write "catch ${text} => fallback".`);
  }
  const known = blockFix(text, document);
  if (known) return known;
  const inTemplate = parent?.kind === "template";
  if (node.kind === "pipe")
    return inTemplate ? guess(`If it is a tool, add "with ${text}". ${PLAIN_BRACE}`) : undefined;
  if (document.consts.has(text)) return sure(`A const is read as "const.${text}".`);
  const builtIn = USUAL_HANDLES.get(text);
  if (builtIn && builtIn !== "output" && (keys.length > 0 || text === "i")) return builtInFix(text, builtIn, block);
  if (text === "Math") return sure("The tools for numbers are under std.num.");
  if (keys.length > 0) return undefined;
  const asText = inTemplate ? PLAIN_BRACE : "If it is text, put it in double quotes.";
  return guess(`If it is a tool, add "with ${text}"; if it is an input, write "input.${text}". ${asText}`);
}
