import { isVitest, loadVitest } from "./runner.js";

export { forEachEngine, type EngineName } from "./engines.js";
export { tools } from "./multitool.js";
export { regressionTest } from "./regression-test.js";
export type { TestRunner } from "./runner.js";
export type { AssertContext, HttpStandIn, LogEntry, RegressionTest, Scenario } from "./types.js";

if (isVitest()) await loadVitest();
