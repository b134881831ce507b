import { createExecutor, type Executor } from "@bridgelang/core/internal";
import { compile } from "./compile-function.js";

export const compiler: Executor = /* @__PURE__ */ createExecutor(compile);

/** Runs one operation as JavaScript, which is compiled on first use. */
export const executeBridge: Executor["executeBridge"] = compiler.executeBridge;
/** Compiles one operation, and gives a function that runs it. */
export const prepareBridge: Executor["prepareBridge"] = compiler.prepareBridge;
