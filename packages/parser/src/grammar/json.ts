import type { JsonValue, LiteralExpression } from "@bridgelang/core/internal";
import type { OrMethodOpts, ParserMethod } from "chevrotain";
import { quote } from "../problem.js";
import { stringValue } from "../text/strings.js";
import * as T from "../text/tokens.js";
import { BaseGrammar } from "./base.js";
import { EXPECTED } from "./expected.js";
import { refuse } from "./session.js";

export abstract class JsonGrammar extends BaseGrammar {
  // Choices are built once, not on each call of their rule.
  private readonly jsonChoices: OrMethodOpts<JsonValue> = {
    ERR_MSG: EXPECTED.json,
    DEF: [
      { ALT: () => this.SUBRULE(this.string) },
      { ALT: () => this.SUBRULE(this.number) },
      { ALT: () => this.SUBRULE(this.jsonObject) },
      { ALT: () => this.SUBRULE(this.jsonArray) },
      { ALT: () => (this.take(T.EmptyBrackets), this.nested(() => [])) },
      { ALT: () => (this.take(T.True), true) },
      { ALT: () => (this.take(T.False), false) },
      { ALT: () => (this.take(T.Null), null) },
    ],
  };

  protected readonly json: ParserMethod<[], JsonValue> = this.RULE("json", () => this.OR(this.jsonChoices));

  protected readonly literal = this.RULE("literal", (): LiteralExpression => {
    const first = this.LA(1);
    const value = this.SUBRULE(this.json);
    return this.ACTION(() => ({ kind: "literal", value, loc: this.since(first) }));
  });

  protected readonly string = this.RULE("string", (): string => {
    const token = this.take(T.Text);
    return this.ACTION(() => stringValue(token));
  });

  private readonly number = this.RULE("number", (): number => {
    const minus = this.OPTION(() => this.take(T.Minus));
    const digits = this.take(T.Numeral);
    return this.ACTION(() => {
      const code = "invalid-number";
      if (minus && !digits.tight) refuse({ code, message: 'Remove the space after "-".' }, minus, digits);
      const value = Number(digits.image);
      if (value === Infinity) refuse({ code, message: `The number ${quote(digits.image)} is too large.` }, digits);
      // Subtracting from zero never gives -0, which JSON cannot store.
      return minus ? 0 - value : value;
    });
  });

  /** Items with commas between them, or none. */
  private commaSeparated(readItem: (index: 0 | 1) => void): void {
    this.OPTION(() => {
      readItem(0);
      this.MANY(() => (this.take(T.Comma), readItem(1)));
    });
  }

  private readonly jsonArray = this.RULE("jsonArray", (): JsonValue[] => {
    const items: JsonValue[] = [];
    this.take(T.OpenBracket);
    this.nested(() => this.commaSeparated((index) => items.push(this.subrule(index, this.json))));
    this.ACTION(() => this.at(T.CloseBracket) || this.expected(items.length > 0 ? '"," or "]"' : EXPECTED.json));
    this.take(T.CloseBracket);
    return items;
  });

  private readonly jsonObject = this.RULE("jsonObject", (): JsonValue => {
    const entries: [string, JsonValue][] = [];
    this.take(T.OpenBrace);
    this.nested(() => this.commaSeparated((index) => entries.push(this.subrule(index, this.jsonEntry))));
    this.ACTION(() => this.at(T.CloseBrace) || this.expected(entries.length > 0 ? '"," or "}"' : EXPECTED.key));
    this.take(T.CloseBrace);
    // fromEntries makes "__proto__" an own key, as JSON.parse does.
    return this.ACTION(() => Object.fromEntries(entries));
  });

  private readonly jsonEntry = this.RULE("jsonEntry", (): [string, JsonValue] => {
    this.ACTION(() => this.at(T.Text) || this.expected(EXPECTED.key));
    const key = this.SUBRULE(this.string);
    this.take(T.Colon);
    return [key, this.SUBRULE(this.json)];
  });
}
