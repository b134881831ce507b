// When a call is made, in the program's own words.

import type { Call, Expression, PathCondition, Precondition, Scope } from "@bridgelang/core/internal";
import { LEVEL, printInBrief } from "@bridgelang/parser/internal";

const MAX_CONDITIONS_SHOWN = 2;
const MAX_QUOTED_LENGTH = 100;

export function loopsAround(innermost: Scope): Scope[] {
  const loops: Scope[] = [];
  for (let scope = innermost; scope.parent; scope = scope.parent) loops.unshift(scope);
  return loops;
}

/** In parentheses if it binds less tightly than `level`. */
function quote(written: Expression[], level: number): string {
  const text = written.map((expression) => printInBrief(expression, level)).join(" ?? ");
  const cut = text.length > MAX_QUOTED_LENGTH ? `${text.slice(0, MAX_QUOTED_LENGTH)}…` : text;
  return written.length > 1 ? `(${cut})` : cut || "…";
}

function negation(written: Expression[]): string {
  const [test] = written;
  const isNegated = test?.kind === "unary" && test.operator === "not";
  return isNegated ? quote([test.operand], LEVEL.and) : `not ${quote(written, LEVEL.pipe)}`;
}

function phrase({ kind, written, loop }: Precondition): string {
  switch (kind) {
    case "holds":
    case "require":
      return quote(written, LEVEL.and);
    case "doesNotHold":
      return negation(written);
    case "isFalsy":
      return `${quote(written, LEVEL.pipe)} is falsy`;
    case "isMissing":
      return `${quote(written, LEVEL.pipe)} is missing`;
    case "fails":
      return `${written.length > 0 ? quote(written, LEVEL.pipe) : "the call that its tool block makes"} fails`;
    case "hasElement":
      return `${quote(written, LEVEL.pipe)} has an element`;
    case "guards":
      return loop ? `${loop.label} passes its guards` : "the guards pass";
    case "succeeds":
      return "what it waits for succeeds";
    case "oneOfMany":
      return "one of many branches reads it";
  }
}

/** The `require`s that stand on every path to the call. */
function commonRequires({ paths: [earliest, ...others] }: Call): Precondition[] {
  return earliest!.filter((each) => each.kind === "require" && others.every((path) => path.includes(each)));
}

export function requirementsOf(call: Call): string[] {
  return commonRequires(call).map(({ written }) => quote(written, LEVEL.catch));
}

/** The call is made only if one of these holds; always, when there are none. */
export function conditionsOf(call: Call): string[] {
  const loops = loopsAround(call.scope);
  const required = new Set(commonRequires(call));
  const goesWithoutSaying = (each: Precondition): boolean =>
    each.kind === "succeeds" || required.has(each) || (each.kind === "hasElement" && loops.includes(each.loop!));
  const describe = (path: PathCondition): string => {
    const stated = path.filter((each) => !goesWithoutSaying(each));
    const shown = stated.slice(-MAX_CONDITIONS_SHOWN).map(phrase);
    return (stated.length > shown.length ? ["…", ...shown] : shown).join(" and ");
  };
  const texts = call.paths.map(describe);
  return texts.includes("") ? [] : [...new Set(texts)];
}
