export { checkBridgeSchema } from "./check/check-schema.js";
export type { BridgeRouter, BridgeTransformOptions } from "./options.js";
export { getBridgeTraces, useBridgeTracing, type BridgeTracingPlugin } from "./request/traces.js";
export { bridgeTransform } from "./transform.js";
