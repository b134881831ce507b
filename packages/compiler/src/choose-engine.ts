import { BridgeRuntimeError } from "@bridgelang/core";
import { createExecutor, interpret, interpreter, type Executor } from "@bridgelang/core/internal";
import { canCompile, compile } from "./compile-function.js";
import { compiler } from "./execute.js";

export type EngineName = "auto" | "interpreter" | "compiler";

/** The code of a larger plan takes seconds and hundreds of megabytes to make, and is too large to be optimised. */
const MAX_COMPILED_SIZE = 20_000;

const auto = /* @__PURE__ */ createExecutor((plan) =>
  plan.size <= MAX_COMPILED_SIZE && canCompile() ? compile(plan) : interpret(plan),
);

export function executorFor(engine: EngineName = "auto"): Executor {
  if (engine === "auto") return auto;
  if (engine === "compiler") return compiler;
  if (engine === "interpreter") return interpreter;
  throw new BridgeRuntimeError(`The option "engine" must be "auto", "interpreter" or "compiler"`);
}
