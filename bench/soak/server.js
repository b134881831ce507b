// The example server in a process of its own, so that the heap holds nothing else. It answers each message with the
// heap's size after a full collection.
import { startShopServer } from "@bridgelang/examples/backend-for-frontend/server";

const { url } = await startShopServer({ ...JSON.parse(process.argv[2]), logging: false });
process.on("message", () => {
  globalThis.gc();
  process.send(process.memoryUsage().heapUsed);
});
process.on("disconnect", () => process.exit());
process.send(url);
