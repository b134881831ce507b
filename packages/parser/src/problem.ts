import type { SourceLocation } from "@bridgelang/core/internal";

export type SyntaxCode =
  | "invalid-source"
  | "invalid-encoding"
  | "source-too-large"
  | "missing-version"
  | "unsupported-version"
  | "needs-newer-version"
  | "unexpected-character"
  | "unexpected-token"
  | "wrong-quotes"
  | "wrong-comment"
  | "wrong-operator"
  | "invalid-path"
  | "invalid-number"
  | "invalid-string"
  | "unclosed-string"
  | "unclosed-brace"
  | "missing-keyword"
  | "reserved-word"
  | "nesting-too-deep"
  | "expression-too-deep"
  | "too-many-problems";

export interface Complaint {
  code: SyntaxCode;
  message: string;
}

export interface SyntaxProblem extends Complaint {
  loc: SourceLocation;
}

const LONGEST_QUOTE = 40;

/** The user's text for a message, cut short: a token can be megabytes long. */
export function quote(text: string): string {
  const short = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  return text.startsWith('"') ? short : `"${short}"`;
}
