import { executeBridge as compiler } from "@bridgelang/compiler";
import { executeBridge as interpreter } from "@bridgelang/core";
import { currentRunner, type TestRunner } from "./runner.js";

export type EngineName = "interpreter" | "compiler";
export type ExecuteBridge = typeof interpreter;

export const engines: Record<EngineName, ExecuteBridge> = { interpreter, compiler };
export const ENGINE_NAMES: EngineName[] = ["interpreter", "compiler"];

/** Declares the same tests once for each engine. */
export function forEachEngine(
  name: string,
  declare: (executeBridge: ExecuteBridge, engineName: EngineName) => void | Promise<void>,
  { describe }: Pick<TestRunner, "describe"> = currentRunner(),
): void {
  describe(name, () => {
    for (const engine of ENGINE_NAMES) describe(engine, () => declare(engines[engine], engine));
  });
}
