// The entry for `require`, which cannot load a module that waits, as index.ts does.
export { forEachEngine } from "./engines.js";
export { tools } from "./multitool.js";
export { regressionTest } from "./regression-test.js";
