import { describe } from "node:test";
import { executeBridge as compiler } from "@bridgelang/compiler";
import { executeBridge as interpreter } from "@bridgelang/core";

export type EngineName = "interpreter" | "compiler";
export type ExecuteBridge = typeof interpreter;

export const engines: Record<EngineName, ExecuteBridge> = { interpreter, compiler };
export const ENGINE_NAMES: EngineName[] = ["interpreter", "compiler"];

/** Declares the same tests once for each engine. */
export function forEachEngine(
  name: string,
  declare: (executeBridge: ExecuteBridge, engineName: EngineName) => void | Promise<void>,
): void {
  void describe(name, () => {
    for (const engine of ENGINE_NAMES) void describe(engine, () => declare(engines[engine], engine));
  });
}
