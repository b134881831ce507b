import { BridgeRuntimeError, executeBridge, prepareBridge } from "@bridgelang/core";
import { createExecutor, interpret, type Executor } from "@bridgelang/core/internal";
import { canCompile, compile } from "./compile-function.js";
import * as compiler from "./execute.js";

export type EngineName = "auto" | "interpreter" | "compiler";

const auto = /* @__PURE__ */ createExecutor((plan) => (canCompile() ? compile(plan) : interpret(plan)));

export function executorFor(engine: EngineName = "auto"): Executor {
  if (engine === "auto") return auto;
  if (engine === "compiler") return compiler;
  if (engine === "interpreter") return { executeBridge, prepareBridge };
  throw new BridgeRuntimeError(`The option "engine" must be "auto", "interpreter" or "compiler"`);
}
