import {
  type AnyStatement,
  type Expression,
  isStatement,
  MAX_EVALUATION_DEPTH,
  type Statement,
  walk,
} from "@bridgelang/core/internal";
import type { ParserMethod } from "chevrotain";
import type { SyntaxProblem } from "../problem.js";
import * as T from "../text/tokens.js";
import type { Token } from "../text/tokens.js";
import { atBlock } from "./lookahead.js";
import { OperatorGrammar } from "./operators.js";
import { cutsShort, skipStatement } from "./recovery.js";
import { refuse } from "./session.js";

/** The statements between braces, and going on after a broken one. */
export abstract class BodyGrammar extends OperatorGrammar {
  protected abstract readonly statement: ParserMethod<[], Statement>;

  /** The body of a path block or a mapping. */
  protected readonly innerBody = this.RULE("innerBody", (): Statement[] => {
    const open = this.take(T.OpenBrace);
    return this.nested(() => this.statementsUntilClose(open, this.statement));
  });

  /** A statement's right-hand side. */
  protected readonly wholeSource = this.RULE("wholeSource", (): Expression =>
    this.withinDepthLimit(() => this.SUBRULE(this.source)),
  );

  protected withinDepthLimit<Value extends Expression>(read: () => Value): Value {
    const first = this.LA(1);
    const value = read();
    this.ACTION(() => {
      const { mappings, stream } = this.session;
      // A level takes at least one character, and the outermost source covers those in its mappings.
      const length = stream.previous.startOffset + stream.previous.image.length - first.startOffset;
      if (mappings > 0 || length <= MAX_EVALUATION_DEPTH || depthOf(value) <= MAX_EVALUATION_DEPTH) return;
      const message = "This expression is more than 1,000 operations deep, which is the limit.";
      refuse({ code: "expression-too-deep", message }, first);
    });
    return value;
  }

  protected statementsUntilClose<Item extends AnyStatement>(open: Token, rule: ParserMethod<[], Item>): Item[] {
    const items: Item[] = [];
    if (this.RECORDING_PHASE) {
      this.MANY(() => this.SUBRULE(rule));
      this.take(T.CloseBrace);
      return items;
    }
    const { session } = this;
    const { stream, file, statementColumn } = session;
    let earlier: Token | undefined;
    while (!this.at(T.CloseBrace)) {
      const first = stream.next;
      if (stream !== file) items.push(this.SUBRULE(rule));
      else if (first.tokenType === T.End || this.atNextBlock() || session.hasGivenUp) return this.unclosed(open, items);
      else this.readOrSkip(rule, items, earlier);
      earlier = first;
    }
    if (stream.next.startsLine && stream.next.startColumn < statementColumn) session.suspectBrace ??= open;
    session.statementColumn = statementColumn;
    this.take(T.CloseBrace);
    return items;
  }

  /** An indented block is one put in the wrong place, not the sign of a missing brace. */
  private atNextBlock(): boolean {
    const { file, blockStart } = this.session;
    const { startsLine, startColumn } = file.next;
    return atBlock(file) && !(startsLine && startColumn > blockStart!.startColumn);
  }

  private unclosed<Item>(open: Token, items: Item[]): Item[] {
    const { session } = this;
    if (!session.bracesExplained) {
      const message = 'Unclosed brace: this "{" has no matching "}".';
      session.onProblem({ code: "unclosed-brace", message, loc: T.span(session.suspectBrace ?? open) });
    }
    session.bracesExplained = true;
    session.file.braces--;
    return items;
  }

  private readOrSkip<Item extends AnyStatement>(
    rule: ParserMethod<[], Item>,
    items: AnyStatement[],
    earlier?: Token,
  ): void {
    const { session } = this;
    const { file, nesting, mappings, callee } = session;
    const { next: first, previous: before, braces } = file;
    if (first.startsLine) session.statementColumn = first.startColumn;
    const aliasName = first.tokenType === T.Alias ? file.peek(2) : undefined;
    const declaresAlias = aliasName?.tokenType === T.Name && [T.Arrow, T.Equals].includes(file.peek(3).tokenType);
    try {
      items.push(this.SUBRULE(rule));
    } catch (error) {
      const problem = this.problemFrom(error, { first, earlier, before });
      if (!this.repeatsReservedWord(problem, first)) session.onProblem(problem);
      Object.assign(session, { stream: file, nesting, mappings, colonEndsBranch: false, callee });
      if (earlier && cutsShort(first, before)) session.doubtfulLines.add(first.startLine);
      skipStatement(session, first, braces);
      // The name is still declared, for the statements that read it and for the editor.
      if (declaresAlias) {
        const loc = this.since(first);
        items.push({ kind: "alias", name: this.nameOf(aliasName), value: { kind: "literal", value: null, loc }, loc });
      }
    }
  }

  /** Whether this is only a use of a reserved word that was already refused as a name. */
  private repeatsReservedWord({ loc }: SyntaxProblem, first: Token): boolean {
    const { doubtfulNames, stream } = this.session;
    const isAtNext = loc.startLine === stream.next.startLine && loc.startColumn === stream.next.startColumn;
    const isUse = stream.next === first || stream.previous.tokenType !== T.As;
    return isAtNext && isUse && T.isKeyword(stream.next) && doubtfulNames.has(stream.next.image.toLowerCase());
  }
}

/** The most operations between an expression and one of its leaves. */
function depthOf(expression: Expression): number {
  let deepest = 0;
  walk([expression], 0, (node, depth) => {
    deepest = Math.max(deepest, depth);
    return isStatement(node) ? depth : depth + 1;
  });
  return deepest;
}
