import type {
  Expression,
  LiteralExpression,
  PathSegment,
  RaiseExpression,
  ReferenceExpression,
  Statement,
  TemplateExpression,
} from "@bridgelang/core/internal";
import type { OrMethodOpts, ParserMethod } from "chevrotain";
import { quote } from "../problem.js";
import { type Placeholder, stringValue, templateParts } from "../text/strings.js";
import * as T from "../text/tokens.js";
import type { Token } from "../text/tokens.js";
import { trimmed } from "./base.js";
import { EXPECTED } from "./expected.js";
import { JsonGrammar } from "./json.js";
import { refuse } from "./session.js";

/** What operators stand between: references, pipes, strings, literals and mappings. */
export abstract class OperandGrammar extends JsonGrammar {
  protected abstract readonly source: ParserMethod<[], Expression>;
  protected abstract readonly innerBody: ParserMethod<[], Statement[]>;

  protected readonly mapping = this.RULE("mapping", (): Expression => {
    const first = this.LA(1);
    const list = this.SUBRULE(this.pipe);
    if (this.lacks(T.EmptyBrackets)) return list;
    const mapping = this.OPTION((): Expression => {
      this.take(T.EmptyBrackets);
      this.take(T.As);
      this.refuseNextStatement("a name");
      const iterator = this.SUBRULE(this.newName, { ARGS: ["an iterator"] });
      this.ACTION(() => this.session.mappings++);
      const body = this.SUBRULE(this.innerBody);
      this.ACTION(() => this.session.mappings--);
      return this.ACTION(() => ({ kind: "mapping", list, iterator, body, loc: this.since(first) }));
    });
    return mapping ?? list;
  });

  private readonly atPipe = (): boolean => !this.session.colonEndsBranch;

  /** A pipe's handle is read as a reference first: only the ":" after it tells them apart. */
  private readonly pipe = this.RULE("pipe", (): Expression => {
    let first = this.LA(1);
    let value = this.SUBRULE(this.atom);
    if (this.lacks(T.Colon)) return value;
    const handles: [Token, ReferenceExpression][] = [];
    this.MANY({
      GATE: this.atPipe,
      DEF: () => {
        this.ACTION(() => handles.push([first, this.asPipeHandle(first, value)]));
        this.take(T.Colon);
        first = this.LA(1);
        value = this.SUBRULE1(this.atom);
      },
    });
    for (let index = handles.length - 1; index >= 0; index--) {
      const [start, { name, path }] = handles[index]!;
      value = { kind: "pipe", handle: name, path: path.map(({ key }) => key as string), value, loc: this.since(start) };
    }
    return value;
  });

  private asPipeHandle(first: Token, value: Expression): ReferenceExpression {
    const { stream, file, plainReference } = this.session;
    if (value === plainReference && first.tokenType !== T.OpenParen) return plainReference;
    if (stream !== file) this.expected(EXPECTED.placeholderEnd);
    const message =
      first.tokenType === T.Numeral
        ? 'Unexpected ":" after a number. For a part of a list, use the tool std.arr.slice; put a time in double quotes.'
        : 'Unexpected ":". A pipe starts with a handle and plain steps, as in "tool:value" or "tool.field:value"; in the first branch of a ternary it needs parentheses.';
    return refuse({ code: "unexpected-token", message }, stream.next);
  }

  private readonly atomChoices: OrMethodOpts<Expression> = {
    ERR_MSG: EXPECTED.value,
    DEF: [
      { ALT: () => this.SUBRULE(this.reference) },
      // A string is JSON too, but the earlier choice wins.
      { ALT: () => this.SUBRULE(this.template), IGNORE_AMBIGUITIES: true },
      { ALT: () => this.SUBRULE(this.literal) },
      { ALT: () => this.SUBRULE(this.group) },
      { ALT: () => this.SUBRULE(this.raise) },
      { ALT: () => this.SUBRULE(this.loopControl) },
    ],
  };

  private readonly atom: ParserMethod<[], Expression> = this.RULE("atom", () => {
    this.refuseNextStatement(EXPECTED.value);
    return this.OR(this.atomChoices);
  });

  protected readonly literal = this.RULE("literal", (): LiteralExpression => {
    const first = this.LA(1);
    const value = this.SUBRULE(this.json);
    return this.ACTION(() => ({ kind: "literal", value, loc: this.since(first) }));
  });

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

  private readonly reference = this.RULE("reference", (): Expression => {
    const first = this.take(T.Head);
    const path: PathSegment[] = [];
    let isPlain = true;
    this.MANY(() => {
      isPlain &&= this.LA(1).tokenType === T.Step;
      path.push(this.OR(this.segmentChoices));
    });
    return this.ACTION(() => {
      const reference: ReferenceExpression = {
        kind: "reference",
        name: this.nameOf(first),
        path: trimmed(path),
        loc: this.since(first),
      };
      this.session.plainReference = isPlain ? reference : undefined;
      return reference;
    });
  });

  private readonly index = this.RULE("index", (): PathSegment => {
    const open = this.take(T.IndexStart);
    const value = this.nested(() => this.SUBRULE(this.source));
    this.take(T.CloseBracket);
    const isFixed = value.kind === "literal" && (typeof value.value === "string" || Number.isInteger(value.value));
    const key = isFixed ? (value.value as string | number) : value;
    return open.tokenType === T.OptionalIndex ? { key, optional: true } : { key };
  });

  private readonly template = this.RULE("template", (): LiteralExpression | TemplateExpression => {
    const token = this.take(T.Text);
    return this.ACTION(() => {
      const loc = T.span(token);
      const parts = token.image.includes("{") ? templateParts(token) : [];
      if (parts.every((part) => typeof part === "string")) return { kind: "literal", value: stringValue(token), loc };
      return {
        kind: "template",
        parts: parts.map((part) => (typeof part === "string" ? part : this.placeholder(part))),
        loc,
      };
    });
  });

  private placeholder(placeholder: Placeholder): Expression {
    return this.nested(() => {
      const { session } = this;
      const outer = session.stream;
      session.stream = session.placeholderStream(placeholder.text, placeholder);
      const value = this.SUBRULE(this.source);
      if (!this.at(T.End)) this.expected(EXPECTED.placeholderEnd);
      session.stream = outer;
      return value;
    });
  }

  private readonly raise = this.RULE("raise", (): Expression => {
    const keyword = this.take(T.Raise);
    const message = this.SUBRULE(this.template);
    return this.ACTION(() => ({ kind: keyword.image as RaiseExpression["kind"], message, loc: this.since(keyword) }));
  });

  private readonly loopControl = this.RULE("loopControl", (): Expression => {
    const keyword = this.take(T.LoopControl);
    const count = this.OPTION(() => this.take(T.Numeral));
    return this.ACTION(() => {
      const levels = count ? Number(count.image) : 1;
      if (count && !(/^[1-9]\d*$/.test(count.image) && Number.isSafeInteger(levels))) {
        const message = `"${keyword.image}" takes a number of loops from 1 up, not ${quote(count.image)}.`;
        refuse({ code: "invalid-number", message }, count);
      }
      return { kind: keyword.tokenType === T.Break ? "break" : "continue", levels, loc: this.since(keyword) };
    });
  });
}

function stepOf(token: Token): PathSegment {
  const key = T.stepName(token);
  return token.tokenType === T.OptionalStep ? { key, optional: true } : { key };
}
