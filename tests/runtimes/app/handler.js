// What each runtime serves. `ways` maps a name to a function with executeBridge's options, less the document.

async function prices(inputs) {
  return inputs.map(({ sku }) => ({ cents: sku * 100, batchSize: inputs.length }));
}
prices.bridge = { batch: true };

/** It calls only after the reply has gone, when nothing but `waitUntil` keeps a worker alive. */
async function audit({ url }) {
  await new Promise((resolve) => setTimeout(resolve, 50));
  await (await fetch(url)).text();
}

/** Each answer takes another number of promise steps, so a batch of them depends on the runtime's scheduling. */
async function later({ in: value }) {
  for (let step = 0; step < value * 10; step++) await Promise.resolve();
  return value;
}

export const tools = { prices, later, audit, hang: () => new Promise(() => {}) };

function allowsEval() {
  try {
    // oxlint-disable-next-line typescript/no-implied-eval -- whether this throws is the question
    return new Function("return true")();
  } catch {
    return false;
  }
}

export function handlerFor(ways) {
  return async (request, _env, execution) => {
    const { way, ...options } = await request.json();
    if (way === undefined) return Response.json({ allowsEval: allowsEval() });
    try {
      const { data } = await ways[way]({ ...options, tools, waitUntil: (work) => execution?.waitUntil(work) });
      return Response.json({ data });
    } catch (error) {
      return Response.json({ error: `${error.name}: ${error.message}` });
    }
  };
}
