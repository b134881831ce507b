// Preloaded into the primary and each worker, which then write their heap's size after a full collection.
import cluster from "node:cluster";

setInterval(() => {
  globalThis.gc();
  process.stdout.write(
    `${JSON.stringify({ pid: process.pid, isWorker: cluster.isWorker, bytes: process.memoryUsage().heapUsed })}\n`,
  );
}, Number(process.env.HEAP_SAMPLE_MS)).unref();
