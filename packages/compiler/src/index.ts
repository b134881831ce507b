export { compileBridge, type CompileBridgeOptions, type CompileBridgeResult } from "./compile-module.js";
export { executeBridge, prepareBridge } from "./execute.js";
