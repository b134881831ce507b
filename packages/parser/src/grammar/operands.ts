import type { Expression, MappingExpression, ReferenceExpression, Statement } from "@bridgelang/core/internal";
import type { ParserMethod } from "chevrotain";
import * as T from "../text/tokens.js";
import type { Token } from "../text/tokens.js";
import { AtomGrammar } from "./atoms.js";
import { EXPECTED } from "./expected.js";
import { spells } from "./newer-syntax.js";
import { refuse } from "./session.js";

type MappingNames = Pick<MappingExpression, "iterator" | "position">;
type MappingTail = Pick<MappingExpression, "where" | "body" | "value">;

/** What operators stand between: an atom, with the pipes before it and the mapping after it. */
export abstract class OperandGrammar extends AtomGrammar {
  protected abstract readonly operation: ParserMethod<[], Expression>;
  protected abstract readonly innerBody: ParserMethod<[], Statement[]>;

  protected readonly mapping = this.RULE("mapping", (): Expression => {
    const first = this.LA(1);
    const list = this.SUBRULE(this.pipe);
    if (this.lacks(T.EmptyBrackets)) return list;
    const mapping = this.OPTION((): Expression => {
      this.take(T.EmptyBrackets);
      this.take(T.As);
      const names = this.SUBRULE(this.mappingNames);
      const tail = this.SUBRULE(this.mappingTail);
      return this.ACTION(() => {
        const isCut = !tail.body && !tail.value && (this.at(T.Fallback) || this.at(T.Question));
        if (isCut) this.session.cutConditions.set(this.LA(1).startLine, names.iterator.text);
        return { kind: "mapping", list, ...names, ...tail, loc: this.since(first) };
      });
    });
    return mapping ?? list;
  });

  private readonly mappingNames = this.RULE("mappingNames", (): MappingNames => {
    this.refuseNextStatement("a name");
    if (this.lacks(T.OpenParen)) return { iterator: this.SUBRULE(this.newName, { ARGS: ["an iterator"] }) };
    this.refuseInLegacy("A name for the position");
    this.take(T.OpenParen);
    const iterator = this.SUBRULE1(this.newName, { ARGS: ["an iterator"] });
    this.take(T.Comma);
    const position = this.SUBRULE2(this.newName, { ARGS: ["a position"] });
    this.take(T.CloseParen);
    return { iterator, position };
  });

  private readonly mappingTail = this.RULE("mappingTail", (): MappingTail => {
    const tail: MappingTail = {};
    this.ACTION(() => this.refuseOtherTail());
    this.OPTION(() => {
      this.take(T.Where);
      tail.where = this.trailing(() => this.SUBRULE(this.operation));
    });
    this.OPTION1(() =>
      this.OR([
        {
          ALT: () => {
            this.ACTION(() => this.session.mappings++);
            tail.body = this.SUBRULE(this.innerBody);
            this.ACTION(() => this.session.mappings--);
          },
        },
        {
          ALT: () => {
            this.take(T.FatArrow);
            tail.value = this.trailing(() => this.SUBRULE(this.source));
          },
        },
      ]),
    );
    return tail;
  });

  private refuseOtherTail(): void {
    if (this.at(T.OpenBrace)) return;
    if (this.at(T.FatArrow)) return this.refuseInLegacy('A mapping with "=>"');
    if (spells(this.LA(1), "where")) this.refuseInLegacy('"where"', 'In 1.5, "continue" leaves an element out.');
    if (!this.at(T.Where)) this.expected(this.session.isLegacy ? T.OpenBrace.LABEL! : EXPECTED.mappingTail);
  }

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
}
