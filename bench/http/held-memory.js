// node --expose-gc held-memory.js ORIGIN READER SIZE: prints the live memory that one run has added by the time of its
// last request, in bytes.
import { subscribe } from "node:diagnostics_channel";
import { setTimeout as sleep } from "node:timers/promises";
import { listReadersFor } from "./contenders.js";

const [origin, name, size] = process.argv.slice(2);
const read = listReadersFor(origin)[name];

function liveBytes() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

let requests = 0;
let lastRequest = 0;
let held;
subscribe("undici:request:create", () => {
  if (++requests === lastRequest) held = liveBytes();
});

// The first run counts the requests, and leaves behind the code and the connections. The second lets go of the first.
await read(Number(size));
const count = requests;
await read(1);
await sleep(100);
lastRequest = requests + count;
const before = liveBytes();
await read(Number(size));
console.log(held - before);
