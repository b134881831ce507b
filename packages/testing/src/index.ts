export { forEachEngine, type EngineName } from "./engines.js";
export { tools } from "./multitool.js";
export { regressionTest } from "./regression-test.js";
export type { AssertContext, LogEntry, RegressionTest, Scenario } from "./types.js";
