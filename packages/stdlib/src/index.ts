export type { CacheStore, HttpCallOptions } from "./cache/cache-store.js";
export { createRedisCache, type RedisCacheOptions } from "./cache/redis-cache.js";
export { createHttpCall } from "./http/http-call.js";
export { HttpError } from "./http/errors.js";
export { std } from "./std.js";
export type {
  BatchToolFn,
  Logger,
  ScalarToolFn,
  ToolCallFn,
  ToolContext,
  ToolMap,
  ToolMetadata,
} from "./tool-types.js";
export { STD_VERSION } from "./version.js";
