// node --expose-gc held-memory.js ORIGIN READER SIZE: prints the most live memory that one run adds, in bytes.
import { listReadersFor } from "./contenders.js";

const [origin, name, size] = process.argv.slice(2);
const read = listReadersFor(origin)[name];

function liveBytes() {
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

// The first run leaves behind the code and the connections, which would otherwise be counted.
await read(Number(size));
const before = liveBytes();
let peak = before;
let timer;
const sample = () => {
  peak = Math.max(peak, liveBytes());
  timer = setTimeout(sample, name === "keys" ? 1 : 20);
};
timer = setTimeout(sample, 0);
await read(Number(size));
clearTimeout(timer);
console.log(peak - before);
