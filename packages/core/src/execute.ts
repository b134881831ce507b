import { createExecutor, type Executor } from "./executor.js";
import { interpret } from "./interpreter/execution-tree.js";

export const interpreter: Executor = /* @__PURE__ */ createExecutor(interpret);

/** Runs one operation on the interpreter, which never evaluates text as code. */
export const executeBridge: Executor["executeBridge"] = interpreter.executeBridge;
/** Plans one operation, and gives a function that runs it on the interpreter. */
export const prepareBridge: Executor["prepareBridge"] = interpreter.prepareBridge;
