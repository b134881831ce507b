import type { SourceLocation } from "@bridgelang/core/internal";
import { createToken, EOF, type IToken, type TokenType } from "chevrotain";
import type { Complaint } from "../problem.js";

/** A token never spans lines. Its line and columns are the file's, also inside a placeholder. */
export interface Token extends IToken {
  startLine: number;
  startColumn: number;
  endColumn: number;
  startsLine: boolean;
  /** No white space stands between this token and the one before. */
  tight: boolean;
  /** Why an `Invalid` token is. */
  complaint?: Complaint;
  /** For a string inside a placeholder: the file column of each character of its image, and of its end. */
  columns?: number[];
}

export const vocabulary: TokenType[] = [];

function define(name: string, label: string, ...categories: TokenType[]): TokenType {
  const type = createToken({ name, label, categories });
  vocabulary.push(type);
  return type;
}

const symbols = new Map<string, TokenType>();
const keywords = new Map<string, TokenType>();

function symbol(name: string, text: string, ...categories: TokenType[]): TokenType {
  const type = define(name, `"${text}"`, ...categories);
  symbols.set(text, type);
  return type;
}

function keyword(name: string, ...categories: TokenType[]): TokenType {
  const text = name.toLowerCase();
  const type = define(name, `"${text}"`, Word, ...categories);
  keywords.set(text, type);
  return type;
}

export const End = EOF;
export const Word = define("Word", "a name");
/** A word that can start a path. */
export const Head = define("Head", "a name");
export const Infix = define("Infix", "an operator");
export const Comparison = define("Comparison", "a comparison");
export const Prefix = define("Prefix", "an operator");
export const Fallback = define("Fallback", "a fallback");
export const Raise = define("Raise", '"throw" or "panic"');
export const LoopControl = define("LoopControl", '"continue" or "break"');
export const JsonWord = define("JsonWord", "a value");
export const IndexStart = define("IndexStart", '"["');
export const AnyStep = define("AnyStep", "a step");

export const Name = define("Name", "a name", Word, Head);
export const Bridge = keyword("Bridge");
export const Tool = keyword("Tool");
export const Define = keyword("Define");
export const Const = keyword("Const", Head);
export const Input = keyword("Input", Head);
export const Output = keyword("Output", Head);
export const Context = keyword("Context", Head);
export const Version = keyword("Version");
export const With = keyword("With");
export const As = keyword("As");
export const From = keyword("From");
export const Memoize = keyword("Memoize");
export const Alias = keyword("Alias");
export const Force = keyword("Force");
export const Catch = keyword("Catch");
export const And = keyword("And", Infix);
export const Or = keyword("Or", Infix);
export const Not = keyword("Not", Prefix);
export const Throw = keyword("Throw", Raise);
export const Panic = keyword("Panic", Raise);
export const Continue = keyword("Continue", LoopControl);
export const Break = keyword("Break", LoopControl);
export const In = keyword("In", Infix, Comparison);
export const Where = keyword("Where");
export const When = keyword("When");
export const After = keyword("After");
export const Require = keyword("Require");
export const Else = keyword("Else");
export const True = keyword("True", JsonWord);
export const False = keyword("False", JsonWord);
export const Null = keyword("Null", JsonWord);

/** `.name` that goes on with the path before it. */
export const Step = define("Step", 'a dot and a name, as in "Query.user"', AnyStep);
export const OptionalStep = define("OptionalStep", '"?."', AnyStep);
export const Index = define("Index", '"["', IndexStart);
export const OptionalIndex = define("OptionalIndex", '"?.["', IndexStart);
/** `.name` that starts a target. */
export const RelativeStep = define("RelativeStep", "a target");
export const RelativeIndex = define("RelativeIndex", '".["');

export const Text = define("Text", "a string in double quotes");
export const Numeral = define("Numeral", "a number");
export const VersionNumber = define("VersionNumber", "a version number such as 1.6");
export const UrlPath = define("UrlPath", "a path");
export const Comment = define("Comment", "a comment");
export const Invalid = define("Invalid", "text that is not Bridge");

export const Arrow = symbol("Arrow", "<-");
export const FatArrow = symbol("FatArrow", "=>");
export const Equals = symbol("Equals", "=");
export const Spread = symbol("Spread", "...");
export const At = symbol("At", "@");
export const Colon = symbol("Colon", ":");
export const Comma = symbol("Comma", ",");
export const Question = symbol("Question", "?");
export const OpenBrace = symbol("OpenBrace", "{");
export const CloseBrace = symbol("CloseBrace", "}");
export const OpenParen = symbol("OpenParen", "(");
export const CloseParen = symbol("CloseParen", ")");
export const OpenBracket = symbol("OpenBracket", "[");
export const CloseBracket = symbol("CloseBracket", "]");
export const EmptyBrackets = symbol("EmptyBrackets", "[]");
export const Minus = symbol("Minus", "-", Infix, Prefix);
symbol("Plus", "+", Infix);
symbol("Times", "*", Infix);
symbol("Divide", "/", Infix);
symbol("Remainder", "%", Infix);
symbol("Equal", "==", Infix, Comparison);
symbol("NotEqual", "!=", Infix, Comparison);
symbol("Less", "<", Infix, Comparison);
symbol("LessOrEqual", "<=", Infix, Comparison);
symbol("Greater", ">", Infix, Comparison);
symbol("GreaterOrEqual", ">=", Infix, Comparison);
symbol("IfFalsy", "||", Fallback);
symbol("IfMissing", "??", Fallback);

export const SYMBOLS: ReadonlyMap<string, TokenType> = symbols;

const LOWER_CASE_ONLY = new Set([True, False, Null, Throw, Panic, Continue, Break]);
export type NewerKeyword = "in" | "where" | "when" | "after" | "require" | "else";
const NEWER_KEYWORDS = new Set([In, Where, When, After, Require, Else]);
const LONGEST_KEYWORD = "continue".length;

/** The keyword that a word is, else `Name`. A legacy file, of version 1.5 or earlier, has fewer keywords. */
export function wordType(word: string, isLegacy: boolean): TokenType {
  if (word.length < 2 || word.length > LONGEST_KEYWORD) return Name;
  const lower = word.toLowerCase();
  const type = keywords.get(lower);
  if (!type || (isLegacy && NEWER_KEYWORDS.has(type))) return Name;
  return lower === word || !LOWER_CASE_ONLY.has(type) ? type : Name;
}

export function is(token: Token, type: TokenType): boolean {
  return token.tokenType === type || (type.isParent! && type.categoryMatchesMap![token.tokenTypeIdx] === true);
}

export const isKeyword = (token: Token): boolean => token.tokenType !== Name && is(token, Word);

/** The name in a `.name` or `?.name` token. */
export const stepName = (token: Token): string => token.image.slice(token.tokenType === OptionalStep ? 2 : 1);

export function span(first: Token, last: Token = first): SourceLocation {
  return {
    startLine: first.startLine,
    startColumn: first.startColumn,
    endLine: last.startLine,
    endColumn: last.endColumn,
  };
}
