import type { ControlExpression } from "@bridgelang/core/internal";
import type { OrMethodOpts } from "chevrotain";
import { quote } from "../problem.js";
import * as T from "../text/tokens.js";
import type { Token } from "../text/tokens.js";
import { EXPECTED } from "./expected.js";
import { refuse } from "./session.js";
import { TemplateGrammar } from "./templates.js";

/** The expressions that give no value: `throw`, `panic`, `continue` and `break`. */
export abstract class ControlGrammar extends TemplateGrammar {
  private readonly controlChoices: OrMethodOpts<ControlExpression> = {
    ERR_MSG: EXPECTED.control,
    DEF: [
      { ALT: () => this.SUBRULE(this.throw) },
      { ALT: () => this.SUBRULE(this.panic) },
      { ALT: () => this.SUBRULE(this.loopControl) },
    ],
  };

  protected readonly control = this.RULE("control", () => this.OR(this.controlChoices));

  private readonly throw = this.RULE("throw", (): ControlExpression => {
    const keyword = this.take(T.Throw);
    this.ACTION(() => this.refuseOtherThrown());
    return this.OR<ControlExpression>([
      { ALT: () => this.withMessage("throw", keyword) },
      {
        ALT: () => {
          this.refuseInLegacy('"throw" with an object');
          const value = this.SUBRULE(this.object);
          return this.ACTION(() => ({ kind: "throwObject", value, loc: this.since(keyword) }));
        },
      },
      {
        ALT: () => {
          this.refuseInLegacy("Throwing a caught failure", 'In 1.5 the message is one string: throw "{why}".');
          const name = this.SUBRULE(this.usedName);
          return this.ACTION(() => ({ kind: "rethrow", name, loc: this.since(keyword) }));
        },
      },
    ]);
  });

  /** A path, as in `throw i.why`, was meant as the message, and a call as JavaScript's `Error(…)`. */
  private refuseOtherThrown(): void {
    const expected = this.session.isLegacy ? T.Text.LABEL! : EXPECTED.thrown;
    this.refuseNextStatement(expected);
    const after = this.LA(2);
    const isLoneName =
      this.at(T.Name) && !T.is(after, T.AnyStep) && !T.is(after, T.IndexStart) && after.tokenType !== T.OpenParen;
    if (!this.at(T.Text) && !this.at(T.OpenBrace) && !isLoneName) this.expected(expected);
  }

  private readonly panic = this.RULE("panic", () => this.withMessage("panic", this.take(T.Panic)));

  private withMessage(kind: "throw" | "panic", keyword: Token): ControlExpression {
    const message = this.SUBRULE(this.template);
    return this.ACTION(() => ({ kind, message, loc: this.since(keyword) }));
  }

  private readonly loopControl = this.RULE("loopControl", (): ControlExpression => {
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
