// A plan as people think of it: calls in stages, each with what it waits for and when it is made.

import type { ToolMap } from "@bridgelang/core";
import { findTool, postOrder, type CallStep, type Plan, type Scope } from "@bridgelang/core/internal";
import type { Way } from "./conditions.js";
import { findCalls, type FoundCall } from "./find-calls.js";

export interface Call {
  /** From 1, in order of stage. */
  number: number;
  name: string;
  /** The host function. */
  fn: string;
  /** One more than the number of waits that come before it at the least. */
  stage: number;
  isBatched: boolean;
  /** How it is called: per element, batched, memoized. */
  traits: string[];
  /** The calls whose results it takes. */
  inputs: Call[];
  /** The other calls that decide whether, or how often, it is made. */
  deciders: Call[];
  /** It is made only if one of these holds; always, when there are none. */
  conditions: string[];
  purposes: string[];
}

export interface Outline {
  operation: string;
  calls: Call[];
  /** The tools that the operation names and no demanded field needs. */
  uncalled: string[];
}

const MAX_CONDITIONS_SHOWN = 2;

function loopsAround(innermost: Scope): Scope[] {
  const loops: Scope[] = [];
  for (let scope = innermost; scope.parent; scope = scope.parent) loops.unshift(scope);
  return loops;
}

function conditionsOf({ ways, scope }: FoundCall, earliest: Way): string[] {
  const loops = loopsAround(scope);
  // Mappings that share their elements each have a scope of their own, inside the elements'.
  const isOwnLoop = (loop: Scope): boolean =>
    loops.includes(loop) || (loop.label === loop.parent!.label && loops.includes(loop.parent!));
  const texts = [earliest, ...ways].map((way) => {
    const stated = way.flatMap(({ text, loop }) => (text && !(loop && isOwnLoop(loop)) ? text : []));
    const shown = stated.slice(-MAX_CONDITIONS_SHOWN).map((text) => text());
    return (stated.length > shown.length ? ["…", ...shown] : shown).join(" and ");
  });
  return texts.includes("") ? [] : [...new Set(texts)];
}

function traitsOf({ step, scope }: FoundCall, plan: Plan, tools: ToolMap): string[] {
  const tool = plan.tools[step.tool]!;
  const host = findTool(tools, tool);
  const { batch, concurrency } = host?.bridge ?? {};
  const size = typeof batch === "object" && batch.maxBatchSize ? `, at most ${batch.maxBatchSize} a call` : "";
  const iterators = new Set(loopsAround(scope).map(({ label }) => label));
  return [
    iterators.size > 0 && `for each ${[...iterators].reverse().join(" of each ")}`,
    tool.mode === "batch" && `batched${size}`,
    tool.mode === "async" && iterators.size > 0 && host && "not batched",
    tool.mode === "sync" && "synchronous",
    step.memo !== undefined && "memoized",
    iterators.size > 0 && concurrency !== undefined && `at most ${concurrency} at once`,
    !host && "not loaded (see --tools)",
  ].filter((trait) => typeof trait === "string");
}

function awaitedBy({ inputs }: FoundCall, way: Way): CallStep[] {
  return [...inputs, ...way.flatMap(({ after }) => [...after])];
}

/** Gives each call its earliest stage, and the way to it that allows that. */
function stagesOf(found: Map<CallStep, FoundCall>, plan: Plan): Map<CallStep, { stage: number; way: Way }> {
  const stages = new Map<CallStep, { stage: number; way: Way }>();
  const stageAfter = (step: CallStep): number =>
    (stages.get(step)?.stage ?? Infinity) + Number(plan.tools[step.tool]!.mode !== "sync");
  const ordered = postOrder(found.values(), (call) => awaitedBy(call, call.ways[0]!).map((step) => found.get(step)!));
  // A later way to a call can depend on the call itself, as in `(c ? a.x : 0) || a.y`, so one pass may not do.
  for (let hasChanged = true; hasChanged;) {
    hasChanged = false;
    for (const call of ordered) {
      for (const way of call.ways) {
        const stage = awaitedBy(call, way).reduce((latest, step) => Math.max(latest, stageAfter(step)), 1);
        if (stage >= (stages.get(call.step)?.stage ?? Infinity)) continue;
        stages.set(call.step, { stage, way });
        hasChanged = true;
      }
    }
  }
  return stages;
}

export function outlineOf(operation: string, plan: Plan, tools: ToolMap): Outline {
  const found = new Map(findCalls(plan).map((call) => [call.step, call]));
  const stages = stagesOf(found, plan);
  const asDeclared = [...found.keys()].sort((a, b) => a.tool - b.tool);
  const ordered = postOrder(asDeclared, (step) => awaitedBy(found.get(step)!, stages.get(step)!.way))
    .map((step) => [step, stages.get(step)!] as const)
    .sort(([, a], [, b]) => a.stage - b.stage);
  const calls = new Map<CallStep, Call>();
  const callsFor = (steps: Iterable<CallStep>): Call[] =>
    [...new Set(steps)].map((step) => calls.get(step)!).sort((a, b) => a.number - b.number);

  for (const [step, { stage, way }] of ordered) {
    const call = found.get(step)!;
    const { name, fn, mode } = plan.tools[step.tool]!;
    calls.set(step, {
      number: calls.size + 1,
      name,
      fn,
      stage,
      isBatched: mode === "batch",
      traits: traitsOf(call, plan, tools),
      inputs: [],
      deciders: [],
      conditions: conditionsOf(call, way),
      purposes: call.purposes.map((purpose) => purpose || "the output"),
    });
  }
  for (const [step, { way }] of ordered) {
    const { inputs } = found.get(step)!;
    const deciders = way.flatMap(({ after }) => [...after]).filter((decider) => !inputs.has(decider));
    Object.assign(calls.get(step)!, { inputs: callsFor(inputs), deciders: callsFor(deciders) });
  }
  const called = new Set([...found.keys()].map(({ tool }) => tool));
  return {
    operation,
    calls: [...calls.values()],
    uncalled: plan.tools.flatMap(({ name }, n) => (called.has(n) ? [] : name)),
  };
}
