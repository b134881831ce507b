import type {
  Argument,
  CallExpression,
  Expression,
  ListExpression,
  Name,
  ObjectEntry,
  ObjectExpression,
  SpreadItem,
} from "@bridgelang/core/internal";
import type { OrMethodOpts, ParserMethod, TokenType } from "chevrotain";
import * as T from "../text/tokens.js";
import type { Token } from "../text/tokens.js";
import { trimmed } from "./base.js";
import { EXPECTED } from "./expected.js";
import { JsonGrammar } from "./json.js";
import { atArgumentName } from "./lookahead.js";

/** Sources with commas between them: lists, objects and the arguments of calls. */
export abstract class CollectionGrammar extends JsonGrammar {
  protected abstract readonly source: ParserMethod<[], Expression>;

  /** Reads up to and including `close`. A comma may follow the last item. */
  private itemsUntil<Item>(close: TokenType, readItem: (position: number) => Item): Item[] {
    const items: Item[] = [];
    if (this.RECORDING_PHASE) readItem(0);
    else {
      this.nested(() => {
        while (!this.at(close)) {
          items.push(readItem(items.length));
          if (this.at(T.Comma)) this.take(T.Comma);
          else if (!this.at(close)) this.expected(`"," or ${close.LABEL}`);
        }
      });
    }
    this.take(close);
    return trimmed(items);
  }

  private readonly spreadItem = this.RULE("spreadItem", (): SpreadItem => {
    const first = this.take(T.Spread);
    const value = this.SUBRULE(this.source);
    return this.ACTION(() => ({ kind: "spreadItem", value, loc: this.since(first) }));
  });

  protected readonly list = this.RULE("list", (): ListExpression => {
    const first = this.take(T.OpenBracket);
    const items = this.itemsUntil(T.CloseBracket, () =>
      this.lacks(T.Spread) ? this.SUBRULE(this.source) : this.SUBRULE(this.spreadItem),
    );
    return this.ACTION(() => ({ kind: "list", items, loc: this.since(first) }));
  });

  protected readonly emptyList = this.RULE("emptyList", (): ListExpression => {
    const token = this.take(T.EmptyBrackets);
    return this.ACTION(() => this.nested(() => ({ kind: "list", items: [], loc: T.span(token) })));
  });

  protected readonly object = this.RULE("object", (): ObjectExpression => {
    const first = this.take(T.OpenBrace);
    const entries = this.itemsUntil(T.CloseBrace, () =>
      this.lacks(T.Spread) ? this.SUBRULE(this.entry) : this.SUBRULE(this.spreadItem),
    );
    return this.ACTION(() => ({ kind: "object", entries, loc: this.since(first) }));
  });

  private readonly keyChoices: OrMethodOpts<ObjectEntry["key"]> = {
    ERR_MSG: EXPECTED.entry,
    DEF: [
      { ALT: () => this.take(T.Word).image },
      { ALT: () => this.SUBRULE(this.string) },
      { ALT: () => this.SUBRULE(this.computedKey) },
    ],
  };

  private readonly computedKey = this.RULE("computedKey", (): Expression => {
    this.take(T.OpenBracket);
    const key = this.nested(() => this.SUBRULE(this.source));
    this.take(T.CloseBracket);
    return key;
  });

  private readonly entry = this.RULE("entry", (): ObjectEntry => {
    const first = this.LA(1);
    this.refuseNextStatement(EXPECTED.entry);
    const key = this.OR(this.keyChoices);
    this.ACTION(() => this.at(T.Colon) || this.expected(EXPECTED.entryColon));
    this.take(T.Colon);
    const value = this.SUBRULE(this.source);
    return this.ACTION(() => ({ kind: "entry", key, value, loc: this.since(first) }));
  });

  /** From the "(" on. `first` is the callee's first token. */
  protected readonly call = this.RULE("call", (callee: Name, first: Token): CallExpression => {
    const outerCallee = this.ACTION(() => this.session.callee);
    this.ACTION(() => (this.session.callee = callee));
    this.take(T.OpenParen);
    const items = this.itemsUntil(T.CloseParen, (position) => {
      if (this.RECORDING_PHASE || atArgumentName(this.session.stream)) return this.SUBRULE(this.argument);
      return position === 0 ? this.SUBRULE(this.source) : this.expected(EXPECTED.argument);
    });
    return this.ACTION(() => {
      this.session.callee = outerCallee;
      const [value] = items;
      const named = items.filter((item) => item.kind === "argument");
      const loc = this.since(first);
      return value && value.kind !== "argument"
        ? { kind: "call", callee, value, arguments: named, loc }
        : { kind: "call", callee, arguments: named, loc };
    });
  });

  private readonly argument = this.RULE("argument", (): Argument => {
    const first = this.take(T.Word);
    let text = first.image;
    this.MANY(() => (text += this.take(T.Step).image));
    const name = this.ACTION(() => ({ text, loc: this.since(first) }));
    this.take(T.Colon);
    const value = this.SUBRULE(this.source);
    return this.ACTION(() => ({ kind: "argument", name, value, loc: this.since(first) }));
  });
}
