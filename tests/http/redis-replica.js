// One replica of a gateway: runs each call that its parent process sends, with its cache in Redis.
import { createHttpCall, createRedisCache, std } from "@bridgelang/stdlib";
import { engines } from "../support/engines.js";
import { documentFor } from "./support.js";

const [engine, library, redisUrl, origin] = process.argv.slice(2);
const client =
  library === "ioredis"
    ? new (await import("ioredis")).Redis(redisUrl, { lazyConnect: true })
    : (await import("redis")).createClient({ url: redisUrl });
client.on("error", () => {});
await client.connect();

const wires = `api.cache = 60 api.method <- i.method api.headers.Authorization <- i.token api.key <- i.token o <- api`;
const document = documentFor(origin, wires);

process.on("disconnect", () => process.exit());
process.on("message", async ({ cacheTimeoutMs = 20_000, ...input }) => {
  const tools = { std: { ...std, httpCall: createHttpCall(undefined, createRedisCache(client), { cacheTimeoutMs }) } };
  const warnings = [];
  const logger = { warn: (_, message) => warnings.push(message) };
  const { data } = await engines[engine]({ document, operation: "Query.q", input, tools, logger });
  process.send({ data, warnings });
});
process.send("ready");
