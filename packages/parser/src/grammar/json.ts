import type { JsonValue } from "@bridgelang/core/internal";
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
      { ALT: () => this.SUBRULE(this.object) },
      { ALT: () => this.SUBRULE(this.array) },
      { ALT: () => (this.take(T.EmptyBrackets), this.nested(() => [])) },
      { ALT: () => (this.take(T.True), true) },
      { ALT: () => (this.take(T.False), false) },
      { ALT: () => (this.take(T.Null), null) },
    ],
  };

  protected readonly json: ParserMethod<[], JsonValue> = this.RULE("json", () => this.OR(this.jsonChoices));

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

  private readonly array = this.RULE("array", (): JsonValue[] => {
    const items: JsonValue[] = [];
    this.take(T.OpenBracket);
    this.nested(() => this.commaSeparated((index) => items.push(this.subrule(index, this.json))));
    this.ACTION(() => this.at(T.CloseBracket) || this.expected(items.length > 0 ? '"," or "]"' : EXPECTED.json));
    this.take(T.CloseBracket);
    return items;
  });

  private readonly object = this.RULE("object", (): JsonValue => {
    const entries: [string, JsonValue][] = [];
    this.take(T.OpenBrace);
    this.nested(() => this.commaSeparated((index) => entries.push(this.subrule(index, this.entry))));
    this.ACTION(() => this.at(T.CloseBrace) || this.expected(entries.length > 0 ? '"," or "}"' : EXPECTED.key));
    this.take(T.CloseBrace);
    // fromEntries makes "__proto__" an own key, as JSON.parse does.
    return this.ACTION(() => Object.fromEntries(entries));
  });

  private readonly entry = this.RULE("entry", (): [string, JsonValue] => {
    this.ACTION(() => this.at(T.Text) || this.expected(EXPECTED.key));
    const key = this.SUBRULE(this.string);
    this.take(T.Colon);
    return [key, this.SUBRULE(this.json)];
  });
}
