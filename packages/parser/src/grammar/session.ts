import type { Name, ReferenceExpression, SourceLocation } from "@bridgelang/core/internal";
import type { Complaint, SyntaxProblem } from "../problem.js";
import { type Origin, type ScanListener, Scanner } from "../text/scanner.js";
import { TokenStream } from "../text/token-stream.js";
import { span, type Token } from "../text/tokens.js";

/** Each syntax problem costs an exception, so a file of nothing else is not read to its end. */
const MAX_PROBLEMS = 10_000;

/** What the formatter and the language service need beside the document. */
export interface TokenRecord {
  tokens: Token[];
  comments: Token[];
  /** The tokens inside placeholders, which `tokens` holds as whole strings. */
  placeholderTokens: Token[];
}

/** Thrown to give up on a statement. Not an Error, since no one needs its stack. */
export class Refusal {
  constructor(readonly problem: SyntaxProblem) {}
}

export function refuse(complaint: Complaint, first: Token, last = first): never {
  throw new Refusal({ ...complaint, loc: span(first, last) });
}

/** All the state of one parse. The parser itself is shared, and keeps none. */
export class Session implements ScanListener {
  readonly problems: SyntaxProblem[] = [];
  /** Names that a broken statement may have declared. Reading one is not a second problem. */
  readonly doubtfulNames = new Set<string>();
  /** Lines on which a statement was cut short. Their last names may have been meant as something else. */
  readonly doubtfulLines = new Set<number>();
  /** By line, the iterator of a mapping whose `where` ends at an operator, as in `xs[] as x where x.a || x.b`. */
  readonly cutConditions = new Map<number, string>();
  /** The handles of pipes like the `x : y` that is left of `c ? t:x : y`. */
  readonly accidentalPipes = new Set<SourceLocation>();
  readonly file: TokenStream;
  /** The file's tokens, or a placeholder's while one is read. */
  stream: TokenStream;
  /** The file's version is 1.5 or earlier. */
  isLegacy = false;
  /** Of the innermost call whose arguments are being read. */
  callee: Name | undefined;
  nesting = 0;
  mappings = 0;
  /** In the first branch of a ternary, ":" ends the branch instead of making a pipe. */
  colonEndsBranch = false;
  /** The latest reference, if it has only `.name` steps and so can be a pipe's handle. */
  plainReference: ReferenceExpression | undefined;
  /** The token after the latest `catch`. */
  afterCatch: Token | undefined;
  /** The first token of the top-level block being read. */
  blockStart: Token | undefined;
  /** The indentation of the statement being read. */
  statementColumn = 1;
  /** The brace that indentation suggests was never closed. */
  suspectBrace: Token | undefined;
  /** A problem in this block already accounts for its braces not matching. */
  bracesExplained = false;

  constructor(
    text: string,
    private readonly record?: TokenRecord,
  ) {
    this.stream = this.file = new TokenStream(new Scanner(text, this), record?.tokens);
  }

  get hasGivenUp(): boolean {
    return this.problems.length > MAX_PROBLEMS;
  }

  placeholderStream(text: string, origin: Origin): TokenStream {
    return new TokenStream(new Scanner(text, this, origin), this.record?.placeholderTokens);
  }

  onComment(token: Token): void {
    this.record?.comments.push(token);
  }

  onProblem(problem: SyntaxProblem): void {
    if (this.hasGivenUp) return;
    const message = "There are more than 10,000 problems; the rest of the file was not read.";
    this.problems.push(
      this.problems.length < MAX_PROBLEMS ? problem : { code: "too-many-problems", message, loc: problem.loc },
    );
  }
}
