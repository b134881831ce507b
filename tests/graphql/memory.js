import { setImmediate as nextTask } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

setFlagsFromString("--expose-gc");
const gc = runInNewContext("gc");

async function collect() {
  // A WeakRef holds its target until the task that read it has ended.
  await nextTask();
  gc();
}

/** How many of these WeakRefs lose their target. A job of V8's optimizer can hold one for a few collections. */
export async function collected(references) {
  let count = 0;
  for (let round = 0; round < 50 && count < references.length; round++) {
    await collect();
    count = references.filter((reference) => reference.deref() === undefined).length;
  }
  return count;
}

export async function heapMegabytes() {
  for (let round = 0; round < 3; round++) await collect();
  return process.memoryUsage().heapUsed / 2 ** 20;
}
