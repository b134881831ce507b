import type { BridgeDiagnostic } from "@bridgelang/core";
import {
  bindParsed,
  type BoundDocument,
  type BridgeDocument,
  formatVersionFor,
  LANGUAGE_VERSION,
  type Problem,
  problemsOf,
  renderFrame,
  toDiagnostic,
} from "@bridgelang/core/internal";
import { BridgeGrammar } from "./grammar/blocks.js";
import { Session, type TokenRecord } from "./grammar/session.js";
import { refineProblems } from "./name-hints.js";
import type { SyntaxProblem } from "./problem.js";
import { BridgeSyntaxError } from "./syntax-error.js";
import type { Unread } from "./text/decode.js";
import { compareStarts, FILE_START } from "./text/positions.js";

export interface Analysis {
  document: BridgeDocument;
  bound: BoundDocument;
  /** The syntax's and the binder's, in source order. */
  problems: Problem[];
  /** No statement or block had to be skipped. */
  isWhole: boolean;
  /** What the parse found; absent for a source that could not be read as text. */
  session?: Session;
}

let grammar: BridgeGrammar | undefined;

/** Parses and binds. What does not parse is left out of the document. */
export function analyze(source: string, filename?: string, record?: TokenRecord): Analysis {
  const session = new Session(source, record);
  const { version, instructions } = (grammar ??= new BridgeGrammar()).read(session);
  const document: BridgeDocument = { formatVersion: formatVersionFor(version), version, instructions, source };
  if (filename !== undefined) document.filename = filename;
  return bind(document, session);
}

/** The analysis of the same file, within a document that holds the blocks of other named files too. */
export function rebind(analysis: Analysis, document: BridgeDocument): Analysis {
  return analysis.session ? bind(document, analysis.session) : analysis;
}

function bind(document: BridgeDocument, session: Session): Analysis {
  const { source, filename } = document;
  const bound = bindParsed(document);
  const ownProblems = problemsOf(bound).filter(({ file }) => file.filename === filename);
  const problems = [...asFatal(session.problems, filename), ...refineProblems(ownProblems, bound, session, source!)];
  problems.sort((a, b) => compareStarts(a.loc, b.loc));
  return { document, bound, problems, isWhole: session.problems.length === 0, session };
}

/** The analysis of a source that could not be read as text. */
export function analyzeUnread({ code, message, loc = FILE_START, source }: Unread, filename?: string): Analysis {
  const document: BridgeDocument = {
    formatVersion: formatVersionFor(LANGUAGE_VERSION),
    version: LANGUAGE_VERSION,
    instructions: [],
  };
  if (source !== undefined) document.source = source;
  if (filename !== undefined) document.filename = filename;
  return {
    document,
    bound: bindParsed(document),
    problems: asFatal([{ code, message, loc }], filename),
    isWhole: false,
  };
}

function asFatal(problems: SyntaxProblem[], filename: string | undefined): Problem[] {
  return problems.map((problem) => ({ ...problem, file: { filename }, fatal: true }));
}

export function diagnosticsOf({ problems }: Analysis): BridgeDiagnostic[] {
  return problems.map((problem) => toDiagnostic(problem));
}

export function assertParsed(analysis: Analysis): void {
  const { document, problems } = analysis;
  const first = problems.find((problem) => problem.fatal);
  if (!first) return;
  const others = problems.length - 1;
  const more = others > 0 ? `\n(and ${others} more ${others === 1 ? "problem" : "problems"})` : "";
  throw new BridgeSyntaxError(`${first.message}\n${renderFrame(document, first.loc)}${more}`, diagnosticsOf(analysis));
}
