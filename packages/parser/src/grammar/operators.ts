// Every run of operators is read by a loop, never by recursion, so its length cannot overflow the stack.
import type { BinaryOperator, Expression, FallbackExpression } from "@bridgelang/core/internal";
import type { ParserMethod } from "chevrotain";
import { isWrittenAsLiteral, LEVEL, OPERATOR_LEVEL } from "../precedence.js";
import * as T from "../text/tokens.js";
import type { Token } from "../text/tokens.js";
import { OperandGrammar } from "./operands.js";
import { refuse } from "./session.js";

/** An expression and its first token, which may be a parenthesis that its own `loc` leaves out. */
interface Operand {
  value: Expression;
  first: Token;
}

/** An operator that waits for its right side. A prefix has no `left`. */
interface Pending {
  operator: BinaryOperator | "not";
  level: number;
  first: Token;
  left: Expression | undefined;
}

export abstract class OperatorGrammar extends OperandGrammar {
  protected readonly source: ParserMethod<[], Expression> = this.RULE("source", () => {
    const first = this.LA(1);
    let value = this.SUBRULE(this.chain);
    if (this.lacks(T.Catch)) return value;
    let mayCatch = true;
    this.MANY({
      GATE: () => mayCatch,
      DEF: () => {
        this.take(T.Catch);
        if (!this.RECORDING_PHASE && this.LA(2).tokenType === T.FatArrow) {
          value = this.SUBRULE(this.catchAs, { ARGS: [{ value, first }] });
          mayCatch = false;
          return;
        }
        this.ACTION(() => (this.session.afterCatch = this.LA(1)));
        const right = this.SUBRULE1(this.chain);
        this.ACTION(() => {
          value = { kind: "fallback", operator: "catch", left: value, right, loc: this.since(first) };
          // Only "A catch LITERAL" leaves a comparison unread. The source starts over, with it as the first operand.
          mayCatch = this.atComparison();
          if (mayCatch) value = this.SUBRULE2(this.chain, { ARGS: [{ value, first }] });
        });
      },
    });
    return value;
  });

  /** From the name after `catch` on. */
  private readonly catchAs = this.RULE("catchAs", (left: Operand): Expression => {
    this.refuseInLegacy("A name for the caught failure");
    const name = this.SUBRULE(this.newName, { ARGS: ["a caught failure"] });
    this.take(T.FatArrow);
    const right = this.trailing(() => this.SUBRULE(this.source));
    return this.ACTION(() => ({ kind: "catchAs", left: left.value, name, right, loc: this.since(left.first) }));
  });

  private readonly chain = this.RULE("chain", (seed?: Operand): Expression => {
    const first = seed?.first ?? this.LA(1);
    let left = this.SUBRULE(this.ternary, seed && { ARGS: [seed] });
    if (this.lacks(T.Fallback)) return left;
    this.MANY(() => {
      const operator = this.take(T.Fallback).image as FallbackExpression["operator"];
      const right = this.SUBRULE1(this.ternary);
      left = this.ACTION(() => ({ kind: "fallback", operator, left, right, loc: this.since(first) }));
    });
    return left;
  });

  private readonly ternary: ParserMethod<[Operand?], Expression> = this.RULE("ternary", (seed?: Operand) => {
    let first = seed?.first ?? this.LA(1);
    let value = this.SUBRULE(this.operation, seed && { ARGS: [seed] });
    if (this.lacks(T.Question)) return value;
    const branches: { first: Token; condition: Expression; whenTrue: Expression }[] = [];
    this.MANY(() => {
      this.take(T.Question);
      const whenTrue = this.nested(() => this.SUBRULE(this.ternary), true);
      const colon = this.take(T.Colon);
      this.ACTION(() => branches.push({ first, condition: value, whenTrue }));
      first = this.LA(1);
      value = this.SUBRULE1(this.operation);
      if (colon.tight && value.kind === "pipe") this.session.accidentalPipes.add(value.handle.loc);
    });
    for (let branch = branches.pop(); branch; branch = branches.pop()) {
      const { condition, whenTrue } = branch;
      value = { kind: "ternary", condition, whenTrue, whenFalse: value, loc: this.since(branch.first) };
    }
    return value;
  });

  /** From `or` down to unary minus, by operator precedence. */
  protected readonly operation: ParserMethod<[Operand?], Expression> = this.RULE("operation", (seed?: Operand) => {
    const pending: Pending[] = [];
    let current = seed ?? this.SUBRULE(this.operand, { ARGS: [pending] });
    if (this.RECORDING_PHASE || (this.atInfix() && !this.endsCatchLiteral(current))) {
      const readOperator = (): void => {
        this.ACTION(() => {
          const operator = this.at(T.Not) ? "not in" : (this.LA(1).image.toLowerCase() as BinaryOperator);
          const level = OPERATOR_LEVEL[operator];
          this.reduce(pending, current, level);
          pending.push({ operator, level, first: current.first, left: current.value });
        });
        if (!this.lacks(T.Not)) this.OPTION(() => this.take(T.Not));
        this.take(T.Infix);
        const next = this.SUBRULE1(this.operand, { ARGS: [pending] });
        this.ACTION(() => (current = next));
      };
      this.MANY({ GATE: this.atInfix, DEF: readOperator });
    }
    this.reduce(pending, current, LEVEL.or);
    return current.value;
  });

  private readonly atInfix = (): boolean => this.at(T.Infix) || this.atNotIn();

  private atComparison(): boolean {
    return this.at(T.Comparison) || this.atNotIn();
  }

  private atNotIn(): boolean {
    return this.at(T.Not) && this.LA(2).tokenType === T.In;
  }

  /** A minus that touches a number is the number's sign. */
  private readonly atPrefix = (): boolean => {
    if (this.LA(1).tokenType !== T.Minus) return this.at(T.Not);
    const after = this.LA(2);
    return !(after.tokenType === T.Numeral && after.tight);
  };

  private readonly operand = this.RULE("operand", (pending: Pending[]): Operand => {
    const readPrefix = (): void => {
      const first = this.take(T.Prefix);
      this.ACTION(() => pending.push(prefix(first, pending.at(-1))));
    };
    if (!this.lacks(T.Prefix)) this.MANY({ GATE: this.atPrefix, DEF: readPrefix });
    const first = this.LA(1);
    return { value: this.SUBRULE(this.mapping), first };
  });

  private endsCatchLiteral({ value, first }: Operand): boolean {
    if (first !== this.session.afterCatch || first.tokenType === T.OpenParen) return false;
    return isWrittenAsLiteral(value) && this.atComparison();
  }

  /** Applies to `current` the waiting operators that bind at least as tightly as `level`. */
  private reduce(pending: Pending[], current: Operand, level: number): void {
    while (pending.length > 0 && pending.at(-1)!.level >= level) {
      const { operator, first, left } = pending.pop()!;
      const loc = this.since(first);
      current.first = first;
      current.value = left
        ? { kind: "binary", operator: operator as BinaryOperator, left, right: current.value, loc }
        : { kind: "unary", operator: operator as "not" | "-", operand: current.value, loc };
    }
  }
}

function prefix(first: Token, outer: Pending | undefined): Pending {
  if (first.tokenType === T.Minus) return { operator: "-", level: LEVEL.negate, first, left: undefined };
  if (outer && outer.level > LEVEL.not) {
    const message = `After "${outer.operator}", "not" needs parentheses: "(not x)".`;
    refuse({ code: "unexpected-token", message }, first);
  }
  return { operator: "not", level: LEVEL.not, first, left: undefined };
}
