// One lookup for each element, as a call of its own or in batches.
import { listOf, program } from "./support.js";

export const MAX_BATCH_SIZE = 100;

function billProgram(tool) {
  return program(`
    with getBill as bill

    bill.id <- i.id
    o.charges <- bill.entries[] as entry {
      with ${tool} as service

      service.id <- entry.service_id
      .id <- entry.service_id
      .units <- entry.units
      .label <- service.label
      .price <- service.price
    }`);
}

function billData(size) {
  const bill = { entries: listOf(size, (n) => ({ service_id: n, units: 1 + (n % 6) })) };
  return { getBill: async () => bill, services: listOf(size, (n) => ({ label: `Service ${n}`, price: 250 + n })) };
}

export function charge(entry, service) {
  return { id: entry.service_id, units: entry.units, label: service.label, price: service.price };
}

export function loopTool(size) {
  const { getBill, services } = billData(size);
  return {
    name: `loop-tool-${size}`,
    targets: { compiler: 2, interpreter: 10 },
    source: billProgram("getService"),
    inputs: [{ id: 6 }],
    tools: { getBill, getService: async ({ id }) => services[id] },
    async byHand(input, tools) {
      const { entries } = await tools.getBill({ id: input.id });
      const found = await Promise.all(entries.map((entry) => tools.getService({ id: entry.service_id })));
      const charges = new Array(entries.length);
      for (let n = 0; n < entries.length; n++) charges[n] = charge(entries[n], found[n]);
      return { charges };
    },
  };
}

export function batch(size) {
  const { getBill, services } = billData(size);
  const getServices = async (inputs) => inputs.map(({ id }) => services[id]);
  getServices.bridge = { batch: { maxBatchSize: MAX_BATCH_SIZE } };
  return {
    name: `batch-${size}`,
    targets: { compiler: 2, interpreter: 15 },
    source: billProgram("getServices"),
    inputs: [{ id: 6 }],
    tools: { getBill, getServices },
    async byHand(input, tools) {
      const { entries } = await tools.getBill({ id: input.id });
      const calls = [];
      for (let first = 0; first < entries.length; first += MAX_BATCH_SIZE) {
        const inputs = new Array(Math.min(MAX_BATCH_SIZE, entries.length - first));
        for (let n = 0; n < inputs.length; n++) inputs[n] = { id: entries[first + n].service_id };
        calls.push(tools.getServices(inputs));
      }
      const charges = new Array(entries.length);
      let next = 0;
      for (const found of await Promise.all(calls)) {
        for (let n = 0; n < found.length; n++, next++) charges[next] = charge(entries[next], found[n]);
      }
      return { charges };
    },
  };
}
