export { checkBridgeSchema } from "./check-schema.js";
export type { BridgeRouter, BridgeTransformOptions } from "./options.js";
export { getBridgeTraces, useBridgeTracing, type BridgeTracingPlugin } from "./traces.js";
export { bridgeTransform } from "./transform.js";
