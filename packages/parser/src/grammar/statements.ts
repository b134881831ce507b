import type {
  Expression,
  LiteralExpression,
  Name,
  OnErrorStatement,
  Statement,
  Target,
  WithStatement,
} from "@bridgelang/core/internal";
import type { IOrAlt, OrMethodOpts, ParserMethod } from "chevrotain";
import * as T from "../text/tokens.js";
import type { Token } from "../text/tokens.js";
import { trimmed } from "./base.js";
import { BodyGrammar } from "./bodies.js";
import { EXPECTED } from "./expected.js";
import { atOnError } from "./lookahead.js";
import { refuse } from "./session.js";

export abstract class StatementGrammar extends BodyGrammar {
  private readonly statementChoices: OrMethodOpts<Statement> = {
    ERR_MSG: EXPECTED.statement,
    DEF: [
      { ALT: () => this.SUBRULE(this.wiring) },
      { ALT: () => this.SUBRULE(this.with) },
      { ALT: () => this.SUBRULE(this.alias) },
      { ALT: () => this.SUBRULE(this.force) },
      { ALT: () => this.SUBRULE(this.require) },
      { ALT: () => this.SUBRULE(this.spread) },
    ],
  };

  protected readonly statement: ParserMethod<[], Statement> = this.RULE("statement", () =>
    this.OR(this.statementChoices),
  );

  private readonly toolStatementChoices: IOrAlt<Statement | OnErrorStatement>[] = [
    { GATE: () => atOnError(this.session.stream), ALT: () => this.SUBRULE(this.onError) },
    { ALT: () => this.SUBRULE(this.statement) },
  ];

  protected readonly toolStatement = this.RULE("toolStatement", () =>
    this.OR({ DEF: this.toolStatementChoices, ERR_MSG: EXPECTED.statement }),
  );

  private readonly onError = this.RULE("onError", (): OnErrorStatement => {
    const first = this.take(T.Name);
    this.take(T.Name, 1);
    const value = this.OR<Expression>({
      ERR_MSG: EXPECTED.onError,
      DEF: [
        { ALT: () => (this.take(T.Equals), this.SUBRULE(this.literal)) },
        { ALT: () => (this.take(T.Arrow), this.SUBRULE(this.wholeSource)) },
      ],
    });
    return this.ACTION(() => ({ kind: "onError", value, loc: this.since(first) }));
  });

  private readonly with = this.RULE("with", (): Statement => {
    const first = this.take(T.With);
    this.refuseNextStatement("a name");
    this.ACTION(() => this.refuseKeywordAsTool());
    const name = this.SUBRULE(this.dotted);
    const last = this.ACTION(() => this.session.stream.previous);
    const version = this.OPTION(() => (this.take(T.At), this.take(T.VersionNumber).image));
    const as = this.OPTION1(() => {
      this.take(T.As);
      this.refuseNextStatement("a name");
      const handle = this.take(T.Word);
      return this.ACTION(() => this.handleName(handle, name));
    });
    const memoize = this.OPTION2(() => this.take(T.Memoize));
    const after = this.OPTION3(() => this.SUBRULE(this.after));
    return this.ACTION(() => {
      if (!as) refuseReservedDefault(last, this.session.isLegacy);
      const statement: WithStatement = { kind: "with", name, loc: this.since(first) };
      if (version) statement.version = version;
      if (as) statement.as = as;
      if (memoize) statement.memoize = true;
      if (after) statement.after = after;
      return statement;
    });
  });

  private readonly after = this.RULE("after", (): Name[] => {
    this.take(T.After);
    const names = [this.SUBRULE(this.usedName)];
    this.MANY(() => (this.take(T.Comma), names.push(this.SUBRULE1(this.usedName))));
    return names;
  });

  /** A host function may be called like a keyword, as long as its handle is not. */
  private refuseKeywordAsTool(): void {
    if (this.at(T.Head) || [T.Step, T.At, T.As].includes(this.LA(2).tokenType)) return;
    this.expected("a name");
  }

  private handleName(token: Token, source: Name): Name {
    const name = this.nameOf(token);
    // "with input as input" gives no new meaning to the word.
    if (!(T.is(token, T.Head) && name.text === source.text)) this.refuseReserved(token, "a handle");
    return name;
  }

  private readonly alias = this.RULE("alias", (): Statement => {
    const first = this.take(T.Alias);
    const parts = this.OR<{ name: Name; value: Expression }>({
      ERR_MSG: "a name",
      DEF: [
        {
          GATE: () => this.LA(2).tokenType === T.Arrow,
          ALT: () => {
            const name = this.SUBRULE(this.newName, { ARGS: ["an alias"] });
            this.take(T.Arrow);
            return { name, value: this.SUBRULE(this.wholeSource) };
          },
        },
        {
          ALT: () => {
            const value = this.SUBRULE1(this.wholeSource);
            this.take(T.As);
            this.refuseNextStatement("a name");
            return { name: this.SUBRULE1(this.newName, { ARGS: ["an alias"] }), value };
          },
        },
      ],
    });
    return this.ACTION(() => ({ kind: "alias", name: parts.name, value: parts.value, loc: this.since(first) }));
  });

  private readonly force = this.RULE("force", (): Statement => {
    const first = this.take(T.Force);
    const name = this.SUBRULE(this.usedName);
    const catchNull = this.OPTION(() => (this.take(T.Catch), this.take(T.Null)));
    const when = this.OPTION1(() => (this.take(T.When), this.SUBRULE(this.wholeSource)));
    return this.ACTION(() => ({
      kind: "force",
      name,
      ...(catchNull && { catchNull: true }),
      ...(when && { when }),
      loc: this.since(first),
    }));
  });

  private readonly require = this.RULE("require", (): Statement => {
    const first = this.take(T.Require);
    const condition = this.SUBRULE(this.wholeSource);
    this.take(T.Else);
    const otherwise = this.withinDepthLimit(() => this.SUBRULE(this.control));
    return this.ACTION(() => ({ kind: "require", condition, otherwise, loc: this.since(first) }));
  });

  private readonly spread = this.RULE("spread", (): Statement => {
    const first = this.take(T.Spread);
    this.take(T.Arrow);
    const value = this.SUBRULE(this.wholeSource);
    return this.ACTION(() => ({ kind: "spread", value, loc: this.since(first) }));
  });

  private readonly wiringChoices: OrMethodOpts<Expression | Statement[]> = {
    ERR_MSG: EXPECTED.wiring,
    DEF: [
      { ALT: () => (this.take(T.Arrow), this.SUBRULE(this.wholeSource)) },
      { ALT: () => (this.take(T.Equals), this.SUBRULE(this.constant)) },
      { ALT: () => this.SUBRULE(this.innerBody) },
    ],
  };

  private readonly wiring = this.RULE("wiring", (): Statement => {
    const first = this.LA(1);
    if (first.image.length === 2 && atOnError(this.session.stream)) {
      const message = '"on error" belongs directly in a tool block. Elsewhere, write "source catch fallback".';
      this.session.stream.advance();
      this.session.stream.advance();
      refuse({ code: "unexpected-token", message }, first, this.session.stream.previous);
    }
    const target = this.SUBRULE(this.target);
    const right = this.OR(this.wiringChoices);
    return this.ACTION(() => {
      const loc = this.since(first);
      return Array.isArray(right)
        ? { kind: "block", target, body: right, loc }
        : { kind: "wire", target, value: right, loc };
    });
  });

  private readonly targetStartChoices: IOrAlt<string | undefined>[] = [
    { ALT: () => void this.take(T.Head) },
    { ALT: () => T.stepName(this.take(T.RelativeStep)) },
    { ALT: () => (this.take(T.RelativeIndex), this.SUBRULE(this.quotedKey)) },
  ];

  private readonly targetStepChoices: IOrAlt<string>[] = [
    { ALT: () => T.stepName(this.take(T.Step)) },
    { ALT: () => (this.take(T.Index), this.SUBRULE1(this.quotedKey)) },
  ];

  private readonly target = this.RULE("target", (): Target => {
    const first = this.LA(1);
    const firstKey = this.OR(this.targetStartChoices);
    const path = firstKey === undefined ? [] : [firstKey];
    this.MANY(() => path.push(this.OR1(this.targetStepChoices)));
    return this.ACTION(() => {
      const loc = this.since(first);
      return firstKey === undefined
        ? { handle: this.nameOf(first), path: trimmed(path), loc }
        : { path: trimmed(path), loc };
    });
  });

  private readonly quotedKey = this.RULE("quotedKey", (): string => {
    const key = this.SUBRULE(this.string);
    this.take(T.CloseBracket);
    return key;
  });

  private readonly constantChoices: OrMethodOpts<LiteralExpression> = {
    ERR_MSG: EXPECTED.constant,
    DEF: [
      // true, false and null are words too, but the earlier choice wins.
      { ALT: () => this.SUBRULE(this.literal), IGNORE_AMBIGUITIES: true },
      { ALT: () => this.bareText(this.take(T.Word)) },
      { ALT: () => this.bareText(this.take(T.UrlPath)) },
    ],
  };

  private bareText(token: Token): LiteralExpression {
    return this.ACTION(() => ({ kind: "literal", value: token.image, loc: T.span(token) }));
  }

  private readonly constant = this.RULE("constant", (): LiteralExpression => {
    this.refuseNextStatement(EXPECTED.constant);
    const first = this.LA(1);
    const value = this.OR(this.constantChoices);
    this.ACTION(() => refuseLongerConstant(first, this.LA(1)));
    return value;
  });
}

function refuseReservedDefault(last: Token, isLegacy: boolean): void {
  const isStep = last.tokenType === T.Step;
  const word = isStep ? T.stepName(last) : last.image;
  if (isStep ? T.wordType(word, isLegacy) === T.Name : T.is(last, T.Head)) return;
  const message = `"${word}" is a reserved word and cannot name a handle. Add "as" and another name.`;
  refuse({ code: "reserved-word", message }, last);
}

const GOES_ON = [
  T.AnyStep,
  T.IndexStart,
  T.Infix,
  T.Fallback,
  T.Catch,
  T.Question,
  T.Colon,
  T.OpenBrace,
  T.EmptyBrackets,
  T.Text,
];

function refuseLongerConstant(first: Token, next: Token): void {
  if (next.startsLine || !GOES_ON.some((type) => T.is(next, type))) return;
  const message =
    'After "=" comes one constant. To read or compute a value write "<-"; put longer text in double quotes.';
  refuse({ code: "unexpected-token", message }, first, next);
}
