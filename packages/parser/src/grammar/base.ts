import { MAX_NESTING, type Name, type SourceLocation } from "@bridgelang/core/internal";
import {
  defaultParserErrorProvider,
  EmbeddedActionsParser,
  type IParserErrorMessageProvider,
  type TokenType,
} from "chevrotain";
import type { SyntaxProblem } from "../problem.js";
import * as T from "../text/tokens.js";
import type { Token } from "../text/tokens.js";
import type { Surroundings } from "./expected.js";
import { explain, reservedWord } from "./explain.js";
import { atBlock, atWire } from "./lookahead.js";
import { needsNewerVersion } from "./newer-syntax.js";
import { Refusal, refuse, type Session } from "./session.js";

/** A copy without the spare room that pushing leaves: a document holds a short list for every path. */
export const trimmed = <Item>(items: Item[]): Item[] => items.slice();

/** Thrown where the grammar wanted something other than the next token. */
export class Unexpected {
  constructor(readonly expected: string) {}
}

function unexpected(expected: string): never {
  throw new Unexpected(expected);
}

/** Chevrotain's own errors list token names and carry a stack. Ours say what was expected; `explain` writes the sentence. */
const errorMessageProvider: IParserErrorMessageProvider = {
  ...defaultParserErrorProvider,
  buildMismatchTokenMessage: ({ expected }) => unexpected(expected.LABEL!),
  buildNoViableAltMessage: ({ customUserDescription }) => unexpected(customUserDescription ?? "something else"),
};

/**
 * Joins Chevrotain to the token stream. Chevrotain first runs each rule with dummy tokens to record the
 * grammar, so whatever looks at a token or at the session stands in an ACTION or a GATE. The dummies'
 * positions are NaN: one `loc` made from them would have V8 box the numbers of every later one.
 */
export abstract class BaseGrammar extends EmbeddedActionsParser {
  protected session!: Session;

  constructor(validate: boolean) {
    super(T.vocabulary, { maxLookahead: 1, skipValidations: !validate, errorMessageProvider });
  }

  // Chevrotain looks ahead through these two, so it reads the stream and its own `input` stays empty.
  protected override LA(distance: number): Token {
    return this.session.stream.peek(distance);
  }

  protected override LA_FAST(distance: number): Token {
    return this.session.stream.peek(distance);
  }

  /** CONSUME, which also moves the stream on. `index` tells apart two uses of one token type in a rule. */
  protected take(type: TokenType, index = 0): Token {
    const token = this.consume(index, type) as Token;
    if (!this.RECORDING_PHASE) this.session.stream.advance();
    return token;
  }

  protected at(type: TokenType): boolean {
    return T.is(this.session.stream.next, type);
  }

  /** For leaving a rule before its optional tail. Most operands have none, and asking Chevrotain costs more. */
  protected lacks(type: TokenType): boolean {
    return !this.RECORDING_PHASE && !this.at(type);
  }

  /** From `first` to the token last consumed. */
  protected since(first: Token): SourceLocation {
    return T.span(first, this.session.stream.previous);
  }

  protected expected(what: string): never {
    unexpected(what);
  }

  /** Keeps an unfinished line from taking the start of the next statement as its own end. */
  protected refuseNextStatement(expected: string): void {
    if (this.RECORDING_PHASE) return;
    const { stream } = this.session;
    if (stream.next.startsLine && (stream.braces > 0 ? atWire(stream) : atBlock(stream))) this.expected(expected);
  }

  /** What an exception from a rule means to the user. Anything else is a fault of ours, and travels on. */
  protected problemFrom(error: unknown, surroundings: Surroundings): SyntaxProblem {
    if (error instanceof Refusal) return error.problem;
    if (!(error instanceof Unexpected)) throw error;
    const { stream, file, isLegacy, callee, afterCatch, cutConditions } = this.session;
    const { expected } = error;
    return explain({
      ...surroundings,
      stream,
      expected,
      inPlaceholder: stream !== file,
      isLegacy,
      callee: callee?.text,
      afterCatch,
      hasCutCondition: cutConditions.has(stream.previous.startLine),
    });
  }

  /** In a legacy file, refuses the construct of 1.6 that starts at the next token. */
  protected refuseInLegacy(construct: string, instead?: string): void {
    if (this.RECORDING_PHASE || !this.session.isLegacy) return;
    refuse(needsNewerVersion(construct, instead), this.session.stream.next);
  }

  /** Reads what the token just consumed opens, one level deeper. */
  protected nested<Result>(read: () => Result, colonEndsBranch = false): Result {
    if (this.RECORDING_PHASE) return read();
    const { session } = this;
    if (++session.nesting > MAX_NESTING) {
      const message = `Blocks, parentheses, lists, objects and calls can be nested at most ${MAX_NESTING} deep. Move a part into an alias, define or const.`;
      refuse({ code: "nesting-too-deep", message }, session.stream.previous);
    }
    const outer = session.colonEndsBranch;
    session.colonEndsBranch = colonEndsBranch;
    const result = read();
    session.colonEndsBranch = outer;
    session.nesting--;
    return result;
  }

  /** Reads what reaches as far to the right as it can, one level deeper. No bracket shields it from a ternary's ":". */
  protected trailing<Result>(read: () => Result): Result {
    return this.nested(read, !this.RECORDING_PHASE && this.session.colonEndsBranch);
  }

  /** `input`, `output`, `context` and `const` are keywords, so their letter case is dropped. */
  protected nameOf(token: Token): Name {
    const isBuiltIn = token.tokenType !== T.Name && T.is(token, T.Head);
    return { text: isBuiltIn ? token.image.toLowerCase() : token.image, loc: T.span(token) };
  }

  protected refuseReserved(token: Token, role: string): void {
    if (token.tokenType === T.Name) return;
    this.session.doubtfulNames.add(token.image.toLowerCase());
    refuse(reservedWord(token.image, role), token);
  }

  /** The name that a block, handle, alias or iterator is given. */
  protected readonly newName = this.RULE("newName", (role: string): Name => {
    const token = this.take(T.Word);
    return this.ACTION(() => {
      this.refuseReserved(token, role);
      return this.nameOf(token);
    });
  });

  /** The name of something declared elsewhere. */
  protected readonly usedName = this.RULE("usedName", (): Name => {
    this.refuseNextStatement("a name");
    const token = this.take(T.Head);
    return this.ACTION(() => this.nameOf(token));
  });

  protected readonly dotted = this.RULE("dotted", (): Name => {
    const first = this.take(T.Word);
    let steps = "";
    this.MANY(() => (steps += this.take(T.Step).image));
    return this.ACTION(() => (steps ? { text: first.image + steps, loc: this.since(first) } : this.nameOf(first)));
  });
}
