// Which of an operation's calls are writes, and which of its forces are checks. Only an HTTP method says so for certain.

import { isMissing, isRaise, nestingOf, stepsBehind } from "@bridgelang/core/internal";
import type { Call, CallGraph, Cell, PlannedForce, Step } from "@bridgelang/core/internal";

const READING_METHOD = /^(GET|HEAD|OPTIONS|QUERY)$/i;
/** A log line, and the reply's headers, which the server drops when the run fails. */
const FORCED_BUT_HARMLESS = new Set(["std.audit", "http.respond"]);
const WRITING_METHOD = /^(POST|PUT|PATCH|DELETE)$/i;

/** Services take a POST for questions too, so it is told apart from the methods that can only write. */
type Effect = "none" | "reads" | "posts" | "writes" | "unknown";

function effectOf({ tool, input }: Call): Effect {
  if (FORCED_BUT_HARMLESS.has(tool.fn)) return "none";
  const isHttp = tool.fn === "std.httpCall";
  if (!isHttp && tool.fn.startsWith("std.")) return "reads";
  const methods = input.at("method").forms.map((form) => (isHttp && isMissing(form) ? "GET" : form.value));
  const named = methods.filter((method) => typeof method === "string");
  const writing = named.filter((method) => WRITING_METHOD.test(method));
  if (writing.some((method) => method.toUpperCase() !== "POST")) return "writes";
  const options = input.at("http");
  const isDeclaredRead =
    options.at("idempotent").value === true || options.fields.has("batch") || options.fields.has("pages");
  // OAuth2 asks for its tokens by POST.
  if (isDeclaredRead || input.fields.has("grant_type")) return "reads";
  if (writing.length > 0) return "posts";
  return named.length === methods.length && named.every((method) => READING_METHOD.test(method)) ? "reads" : "unknown";
}

/** The `throw`s and `panic`s that decide a cell's value, short of those behind a call or one of `others`. */
export function raisesOf(cell: Cell, others: ReadonlySet<Cell> = new Set()): Set<Step["syntax"]> {
  const steps = stepsBehind(cell, (step) => step.kind !== "call" && !("cell" in step && others.has(step.cell)));
  return new Set([...steps].filter(isRaise).map(({ syntax }) => syntax));
}

/** Leaves out each call that only prepares another of them. */
export function lastOf(calls: Call[]): Call[] {
  const earlier = new Set(calls.flatMap(({ dataDependencies }) => dataDependencies));
  for (const call of earlier) for (const dependency of call.dataDependencies) earlier.add(dependency);
  return calls.filter((call) => !earlier.has(call));
}

export class Effects {
  /** The forces that are there to refuse a request. */
  readonly checks: PlannedForce[];
  /** By their method, or because they are forced. */
  readonly writes: Call[];
  /** In a mutation without `writes`: the calls of which one is presumably its write. */
  readonly presumedWrites: Call[];
  private readonly effects: Map<Step, Effect>;
  private readonly calls: Map<Step, Call>;

  constructor(
    readonly graph: CallGraph,
    isMutation: boolean,
  ) {
    const { calls, forces } = graph;
    this.calls = new Map(calls.map((call) => [call.step, call]));
    this.effects = new Map(calls.map((call) => [call.step, effectOf(call)]));
    const targetsByUser = new Map<unknown, Set<Cell>>(forces.map(({ target }) => [target.origin!.user, new Set()]));
    for (const { target } of forces) targetsByUser.get(target.origin!.user)!.add(target);
    this.checks = forces.filter((force) => this.isCheck(force, targetsByUser.get(force.target.origin!.user)!));

    const checkStatements = new Set<unknown>(this.checks.map(({ statement }) => statement));
    const forced = new Set(
      forces.flatMap(({ statement, calls: steps }) =>
        checkStatements.has(statement)
          ? []
          : steps.filter((step) => this.calls.get(step)?.consumers.includes(statement)),
      ),
    );
    const isOnlyChecked = ({ consumers }: Call): boolean =>
      consumers.every((consumer) =>
        consumer.kind === "force" ? checkStatements.has(consumer) : consumer.kind !== "field",
      );
    // What a tool block calls for itself, such as for a token, belongs to the call that it prepares.
    const own = calls.filter(({ origin }) => nestingOf(origin).every(({ block }) => block.instruction.kind !== "tool"));

    this.writes = own.filter((call) => {
      const effect = this.effectOf(call);
      if (effect === "writes" || ((effect === "posts" || effect === "unknown") && forced.has(call.step))) return true;
      return effect === "posts" && isMutation && !isOnlyChecked(call);
    });
    const mayWrite = (call: Call): boolean =>
      this.effectOf(call) === "unknown" && call.tool.mode === "async" && !isOnlyChecked(call);
    const presumed = own.some(mayWrite) ? own.filter(mayWrite) : own.filter((call) => this.effectOf(call) === "posts");
    this.presumedWrites = isMutation && this.writes.length === 0 ? lastOf(presumed) : [];
  }

  effectOf({ step }: Call): Effect {
    return this.effects.get(step)!;
  }

  private isCheck({ statement, target, calls }: PlannedForce, siblings: ReadonlySet<Cell>): boolean {
    if (statement.catchNull) return false;
    if (
      target.kind !== "node" &&
      (target.origin!.declaration.wires[0]?.isFilter || raisesOf(target, siblings).size > 0)
    )
      return true;
    // Nobody forces a read but to have its failure fail the run.
    return calls.length > 0 && calls.every((step) => this.effects.get(step) === "reads");
  }
}
