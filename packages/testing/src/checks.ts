// Turns a block into a tree of checks. Each can run alone, and none runs a scenario that another already has.

import assert from "node:assert/strict";
import type { BridgeDocument } from "@bridgelang/core";
import { didYouMean } from "@bridgelang/core/internal";
import { assertOutcome } from "./assertions.js";
import { assertCovered, assertSameBranches } from "./coverage/check.js";
import { assertRoundTrip, loadDocument, operationsOf } from "./document.js";
import { ENGINE_NAMES, engines, type EngineName } from "./engines.js";
import { assertReplay } from "./graphql/replay.js";
import { NotGraphql } from "./graphql/shape.js";
import { observe, optionsOf, type Outcome, type RunOptions } from "./run.js";
import type { Skip } from "./runner.js";
import type { RegressionTest, Scenario } from "./types.js";
import { validateBlock, validateScenario } from "./validate.js";

export type Check =
  | { name: string; run: (skip: Skip) => void | Promise<void> }
  | { name: string; skipped: string }
  | { name: string; checks: Check[] };

interface ScenarioRuns {
  scenario: Scenario;
  options: RunOptions;
  on: (engine: EngineName) => Promise<Outcome>;
}

/** A mistake in how the checks are written becomes a failing one, so that the rest of the file still runs. */
function unlessMalformed(create: () => Check[]): Check[] {
  try {
    return create();
  } catch (error) {
    return [{ name: "is well formed", run: () => Promise.reject(error) }];
  }
}

function runsOf(scenario: Scenario, options: RunOptions): ScenarioRuns {
  const outcomes: Partial<Record<EngineName, Promise<Outcome>>> = {};
  return { scenario, options, on: (engine) => (outcomes[engine] ??= observe(engines[engine], options)) };
}

/** One after another, since the scenarios' tools may share state. */
async function outcomesOf(runs: ScenarioRuns[]): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  for (const { on } of runs) for (const engine of ENGINE_NAMES) outcomes.push(await on(engine));
  return outcomes;
}

function scenarioChecks(runs: ScenarioRuns): Check[] {
  const { scenario, options, on } = runs;
  async function replay(skip: Skip): Promise<void> {
    try {
      await assertReplay(scenario, options, await on("interpreter"));
    } catch (error) {
      if (!(error instanceof NotGraphql) || scenario.assertGraphql !== undefined) throw error;
      skip(error.message);
    }
  }
  return [
    ...ENGINE_NAMES.map((engine) => ({
      name: engine,
      run: async () => assertOutcome(scenario, await on(engine), { engine }),
    })),
    {
      name: "same branches on both",
      run: async () => assertSameBranches(options.document, options.operation, await outcomesOf([runs])),
    },
    { name: "graphql", run: replay },
  ];
}

function operationChecks(block: RegressionTest, document: BridgeDocument, operation: string): Check[] {
  const known = operationsOf(document);
  if (!known.includes(operation)) assert.fail(`There is no bridge ${operation}.${didYouMean(operation, known)}`);

  const all: ScenarioRuns[] = [];
  const scenarios = Object.entries(block.scenarios[operation]!).map(([name, scenario]): Check => {
    const checks = unlessMalformed(() => {
      validateScenario(scenario, block);
      all.push(runsOf(scenario, optionsOf(block, document, operation, scenario)));
      return scenarioChecks(all.at(-1)!);
    });
    return { name, checks };
  });
  async function cover(): Promise<void> {
    const toolMaps = all.length > 0 ? all.map(({ options }) => options.tools) : [block.tools];
    const allowUntaken = block.allowUntaken?.[operation] ?? [];
    assertCovered({ document, operation, toolMaps, allowUntaken, outcomes: await outcomesOf(all) });
  }
  return [...scenarios, { name: "every branch is taken", run: cover }];
}

export function checksOf(block: RegressionTest): Check[] {
  return unlessMalformed(() => {
    validateBlock(block);
    const document = loadDocument(block.bridge);
    const listed = Object.keys(block.scenarios);
    const unlisted = operationsOf(document).filter((operation) => !listed.includes(operation));
    return [
      { name: "parse, serialize, parse", run: () => assertRoundTrip(document) },
      ...listed.map((name) => ({ name, checks: unlessMalformed(() => operationChecks(block, document, name)) })),
      ...unlisted.map((name) => ({ name, skipped: "not in this block's scenarios" })),
    ];
  });
}
