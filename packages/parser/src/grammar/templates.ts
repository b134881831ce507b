import type { Expression, LiteralExpression, TemplateExpression } from "@bridgelang/core/internal";
import { isRepeatCount, type Placeholder, stringValue, templateParts } from "../text/strings.js";
import * as T from "../text/tokens.js";
import { CollectionGrammar } from "./collections.js";
import { EXPECTED } from "./expected.js";
import { PLAIN_BRACE } from "./hints.js";

/** Strings in a source, whose placeholders hold sources of their own. */
export abstract class TemplateGrammar extends CollectionGrammar {
  protected readonly template = this.RULE("template", (): LiteralExpression | TemplateExpression => {
    const token = this.take(T.Text);
    return this.ACTION(() => {
      const loc = T.span(token);
      const parts = token.image.includes("{") ? templateParts(token, this.session.isLegacy) : [];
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
      if (this.at(T.Comma) && isRepeatCount(placeholder.text))
        this.refuseInLegacy("A pattern's count in a template", PLAIN_BRACE);
      if (!this.at(T.End)) this.expected(EXPECTED.placeholderEnd);
      session.stream = outer;
      return value;
    });
  }
}
