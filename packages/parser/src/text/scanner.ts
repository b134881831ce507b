// Written by hand because the same characters are different tokens by what touches them: in "a.b .c" the
// first dot goes on with a path and the second starts a target.
import type { TokenType } from "chevrotain";
import { type Complaint, quote, type SyntaxProblem } from "../problem.js";
import { isDigit, isLineEnd, isSpace, lineEnd, matchEnd, nameEnd } from "./characters.js";
import { nearMissAt } from "./near-misses.js";
import * as T from "./tokens.js";
import type { Token } from "./tokens.js";

const NUMBER = /(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const NUMBER_TAIL = /(?:\w|\.\d)[\w.]*/y;
const VERSION = /\d+(?:\.\d+){0,2}/y;
const URL_PATH = /[\w.~/-]*/y;
const NOT_A_SYMBOL = /===|!==|->|<[‐-―−]|\?\.|<{7}|>{7}|\|{7}/y;
const ESCAPE = /\\(?:["\\/bfnrt{}]|u[\da-fA-F]{4})/y;

/** The symbols by their first character, longest first. */
const SYMBOLS_BY_START: [string, TokenType][][] = Array.from({ length: 0x80 }, (_, code) =>
  [...T.SYMBOLS].filter(([text]) => text.charCodeAt(0) === code).toSorted(([a], [b]) => b.length - a.length),
);

/** Where the unescaped text of a placeholder stands in the file. */
export interface Origin {
  line: number;
  /** The column of each character, and of the end. */
  columns: number[];
}

export interface ScanListener {
  readonly isLegacy: boolean;
  onComment(token: Token): void;
  /** For a fault that costs no statement. Any other becomes an `Invalid` token. */
  onProblem(problem: SyntaxProblem): void;
}

export class Scanner {
  private offset = 0;
  private line = 1;
  private lineStart = 0;
  private previousType: TokenType = T.End;
  private previousEnd = -1;
  private previousLine = 0;

  constructor(
    private readonly text: string,
    private readonly listener: ScanListener,
    private readonly origin?: Origin,
  ) {}

  next(): Token {
    this.skipSpace();
    const token = this.scan(this.offset);
    this.previousType = token.tokenType;
    this.previousEnd = this.offset;
    this.previousLine = this.line;
    return token;
  }

  private skipSpace(): void {
    const { text } = this;
    while (this.offset < text.length) {
      const code = text.charCodeAt(this.offset);
      if (isSpace(code)) this.passCharacter(code);
      else if (this.origin) return;
      else if (code === 0x23) this.listener.onComment(this.take(T.Comment, lineEnd(text, this.offset)));
      else if (code !== 0x2f || !this.skipForeignComment()) return;
    }
  }

  private passCharacter(code: number): void {
    this.offset++;
    if (!isLineEnd(code) || this.origin) return;
    if (code === 0x0d && this.text.charCodeAt(this.offset) === 0x0a) this.offset++;
    this.line++;
    this.lineStart = this.offset;
  }

  private skipForeignComment(): boolean {
    const { text, offset } = this;
    const opener = text.slice(offset, offset + 2);
    const isInUrl = this.previousType === T.Equals || text[offset - 1] === ":";
    if (opener !== "/*" && (opener !== "//" || isInUrl)) return false;
    const message = `A comment starts with "#", not "${opener}", and runs to the end of the line.`;
    this.listener.onProblem({ code: "wrong-comment", message, loc: T.span(this.take(T.Comment, offset + 2)) });
    if (opener === "//") {
      this.offset = lineEnd(text, offset);
      return true;
    }
    const close = text.indexOf("*/", offset + 2);
    const end = close < 0 ? text.length : close + 2;
    while (this.offset < end) this.passCharacter(text.charCodeAt(this.offset));
    return true;
  }

  private scan(start: number): Token {
    const { text, previousType } = this;
    if (start >= text.length) return this.take(T.End, start);
    const wordEnd = nameEnd(text, start);
    if (wordEnd > start) {
      const word = text.slice(start, wordEnd);
      return this.take(T.wordType(word, this.listener.isLegacy), wordEnd, word);
    }
    const code = text.charCodeAt(start);
    if (isDigit(code)) return this.scanNumber(start);
    if (code === 0x22) return this.scanString(start);
    if (code === 0x2f && previousType === T.Equals) return this.take(T.UrlPath, matchEnd(URL_PATH, text, start));
    return this.scanStep(code, start) ?? this.scanSymbol(code, start);
  }

  private scanStep(code: number, start: number): Token | undefined {
    const { text } = this;
    if (code === 0x5b) {
      return text[start + 1] !== "]" && this.touchesPath(T.Head) ? this.take(T.Index, start + 1) : undefined;
    }
    if (code === 0x2e) {
      const end = nameEnd(text, start + 1);
      const goesOn = this.touchesPath(T.Word);
      if (end > start + 1) return this.take(goesOn ? T.Step : T.RelativeStep, end);
      if (text[end] === "[" && !goesOn) return this.take(T.RelativeIndex, end + 1);
    } else if (code === 0x3f && text[start + 1] === "." && this.touchesPath(T.Head)) {
      const end = nameEnd(text, start + 2);
      if (end > start + 2) return this.take(T.OptionalStep, end);
      if (text[end] === "[") return this.take(T.OptionalIndex, end + 1);
    }
    return undefined;
  }

  /** Whether a path, or a word of the given category, ends right here. */
  private touchesPath(words: TokenType): boolean {
    if (this.previousEnd !== this.offset) return false;
    const type = this.previousType;
    if (type === T.Step || type === T.RelativeStep || type === T.OptionalStep || type === T.CloseBracket) return true;
    if (type === T.CloseParen || type === T.CloseBrace || type === T.EmptyBrackets) return !this.listener.isLegacy;
    return words.categoryMatchesMap![type.tokenTypeIdx!] === true;
  }

  private scanSymbol(code: number, start: number): Token {
    const { text } = this;
    if (code < 0x80 && matchEnd(NOT_A_SYMBOL, text, start) === start) {
      for (const [symbol, type] of SYMBOLS_BY_START[code]!) {
        if (text.startsWith(symbol, start)) return this.take(type, start + symbol.length, symbol);
      }
    }
    const { end, complaint } = nearMissAt(text, start);
    return this.refuse(end, complaint);
  }

  private scanNumber(start: number): Token {
    const { text } = this;
    const isVersion = this.previousType === T.Version || this.previousType === T.At;
    const end = matchEnd(isVersion ? VERSION : NUMBER, text, start);
    const tailEnd = matchEnd(NUMBER_TAIL, text, end);
    if (tailEnd === end) return this.take(isVersion ? T.VersionNumber : T.Numeral, end);
    const shown = quote(text.slice(start, tailEnd));
    const message = isVersion
      ? `${shown} is not a version. Write up to three numbers with dots between them, such as 1.6.`
      : `${shown} is not a number as JSON writes them. If it is text, put it in double quotes.`;
    return this.refuse(tailEnd, { code: "invalid-number", message });
  }

  private scanString(start: number): Token {
    const { text } = this;
    let fault: string | undefined;
    let end = start + 1;
    for (; end < text.length; end++) {
      const code = text.charCodeAt(end);
      if (code === 0x22) {
        if (fault) return this.refuse(end + 1, { code: "invalid-string", message: fault });
        const token = this.take(T.Text, end + 1);
        if (this.origin) token.columns = this.origin.columns.slice(start, end + 2);
        return token;
      }
      if (isLineEnd(code)) break;
      if (code < 0x20) {
        fault ??= `A string cannot hold a control character. Write it as ${JSON.stringify(text[end]).slice(1, -1)}.`;
      } else if (code === 0x5c) {
        if (matchEnd(ESCAPE, text, end) > end) end++;
        else fault ??= `"${text.slice(end, end + 2)}" does not start a valid escape. For a backslash, write "\\\\".`;
      }
    }
    const message = /[“”]/.test(text.slice(start, end))
      ? 'Unclosed string: a curly quote does not end it. Use a straight double quote (").'
      : 'Unclosed string: add the closing double quote (") on this line. For a line break, write \\n.';
    return this.refuse(end, { code: "unclosed-string", message });
  }

  private refuse(end: number, complaint: Complaint): Token {
    const token = this.take(T.Invalid, end);
    token.complaint = complaint;
    return token;
  }

  private take(tokenType: TokenType, end: number, image = this.text.slice(this.offset, end)): Token {
    const { origin, offset: start } = this;
    this.offset = end;
    const startColumn = origin ? origin.columns[start]! : start - this.lineStart + 1;
    return {
      tokenType,
      tokenTypeIdx: tokenType.tokenTypeIdx!,
      image,
      startOffset: start,
      startLine: origin ? origin.line : this.line,
      startColumn,
      endColumn: Math.max(startColumn, origin ? origin.columns[end]! - 1 : end - this.lineStart),
      startsLine: !origin && this.line !== this.previousLine,
      tight: start === this.previousEnd,
    };
  }
}
