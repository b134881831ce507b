import type { Expression, PathSegment, ReferenceExpression } from "@bridgelang/core/internal";
import type { IOrAlt, OrMethodOpts, ParserMethod } from "chevrotain";
import { methodFix, PIPE } from "../habits.js";
import * as T from "../text/tokens.js";
import type { Token } from "../text/tokens.js";
import { trimmed, Unexpected } from "./base.js";
import { ControlGrammar } from "./controls.js";
import { EXPECTED } from "./expected.js";
import { FROM_WIRES, NEEDS_ALIAS } from "./hints.js";
import { atStepAfterBracket, goesOnAsSource } from "./newer-syntax.js";

/** What binds most tightly: references, calls, strings, literals and what brackets hold, with their steps. */
export abstract class AtomGrammar extends ControlGrammar {
  private readonly atomChoices: OrMethodOpts<Expression> = {
    ERR_MSG: EXPECTED.value,
    DEF: [
      { ALT: () => this.SUBRULE(this.referenceOrCall) },
      // These two start as JSON does, but the earlier choice wins.
      { ALT: () => this.SUBRULE(this.template), IGNORE_AMBIGUITIES: true },
      { ALT: () => this.SUBRULE(this.bracketed), IGNORE_AMBIGUITIES: true },
      { ALT: () => this.SUBRULE(this.literal) },
      { ALT: () => this.SUBRULE(this.control) },
    ],
  };

  protected readonly atom: ParserMethod<[], Expression> = this.RULE("atom", () => {
    this.refuseNextStatement(EXPECTED.value);
    return this.OR(this.atomChoices);
  });

  private readonly bracketedChoices: IOrAlt<Expression>[] = [
    { ALT: () => this.SUBRULE(this.group) },
    { ALT: () => this.SUBRULE(this.list) },
    { ALT: () => this.SUBRULE(this.emptyList) },
    { ALT: () => this.SUBRULE(this.object) },
  ];

  private readonly bracketed = this.RULE("bracketed", (): Expression => {
    if (!this.RECORDING_PHASE && this.session.isLegacy) return this.legacyBracketed();
    const first = this.LA(1);
    return this.SUBRULE(this.steps, { ARGS: [this.OR(this.bracketedChoices), first] });
  });

  /** Before 1.6 a list or an object is JSON, and no step follows a bracket. */
  private legacyBracketed(): Expression {
    const { stream } = this.session;
    const value = this.at(T.OpenParen) ? this.SUBRULE(this.group) : this.legacyJson();
    if (atStepAfterBracket(stream)) this.refuseInLegacy("A step after a bracket", NEEDS_ALIAS);
    return value;
  }

  private legacyJson(): Expression {
    try {
      return this.SUBRULE(this.literal);
    } catch (error) {
      if (error instanceof Unexpected && goesOnAsSource(this.session.stream, error.expected)) {
        this.refuseInLegacy("A list or an object that is not plain JSON", FROM_WIRES);
      }
      throw error;
    }
  }

  private readonly group = this.RULE("group", (): Expression => {
    this.take(T.OpenParen);
    const value = this.nested(() => this.SUBRULE(this.source));
    this.take(T.CloseParen);
    return value;
  });

  private readonly segmentChoices = [
    { ALT: () => stepOf(this.take(T.AnyStep)) },
    { ALT: () => this.SUBRULE(this.index) },
  ];

  /** The steps, if any, after a value that has no name. */
  private readonly steps = this.RULE("steps", (base: Expression, first: Token): Expression => {
    const path: PathSegment[] = [];
    this.MANY(() => path.push(this.OR(this.segmentChoices)));
    return this.ACTION(() =>
      path.length > 0 ? { kind: "path", base, path: trimmed(path), loc: this.since(first) } : base,
    );
  });

  /** A callee is read as a reference first: only the "(" that touches it tells them apart. */
  private readonly referenceOrCall = this.RULE("referenceOrCall", (): Expression => {
    const first = this.take(T.Head);
    const path: PathSegment[] = [];
    let isPlain = true;
    this.MANY(() => {
      isPlain &&= this.LA(1).tokenType === T.Step;
      path.push(this.OR(this.segmentChoices));
    });
    if (this.RECORDING_PHASE) return this.OPTION(() => this.SUBRULE(this.call, { ARGS: [undefined!, first] }))!;
    if (isPlain && this.at(T.OpenParen) && this.LA(1).tight) return this.callOf(first, path);
    const reference: ReferenceExpression = {
      kind: "reference",
      name: this.nameOf(first),
      path: trimmed(path),
      loc: this.since(first),
    };
    this.session.plainReference = isPlain ? reference : undefined;
    return reference;
  });

  private callOf(first: Token, path: PathSegment[]): Expression {
    const text = [this.nameOf(first).text, ...path.map(({ key }) => key as string)].join(".");
    this.refuseInLegacy("A call", methodFix(text, true) ?? PIPE);
    const call = this.SUBRULE(this.call, { ARGS: [{ text, loc: this.since(first) }, first] });
    return this.SUBRULE(this.steps, { ARGS: [call, first] });
  }

  private readonly index = this.RULE("index", (): PathSegment => {
    const open = this.take(T.IndexStart);
    const value = this.nested(() => this.SUBRULE(this.source));
    this.take(T.CloseBracket);
    const isFixed = value.kind === "literal" && (typeof value.value === "string" || Number.isInteger(value.value));
    const key = isFixed ? (value.value as string | number) : value;
    return open.tokenType === T.OptionalIndex ? { key, optional: true } : { key };
  });
}

function stepOf(token: Token): PathSegment {
  const key = T.stepName(token);
  return token.tokenType === T.OptionalStep ? { key, optional: true } : { key };
}
