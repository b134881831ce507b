import { describe } from "node:test";
import { startServices } from "../dist/support/services.js";

export function onBothEngines(title, define) {
  for (const engine of ["interpreter", "compiler"]) describe(`${title} (${engine})`, () => define(engine));
}

/** Starts the services for one test. `requests` gains `{ service, ...request }` as each arrives. */
export async function watchServices(t, handlers) {
  const requests = [];
  const watched = Object.entries(handlers).map(([service, handle]) => [
    service,
    (request) => {
      requests.push({ service, ...request });
      return handle(request);
    },
  ]);
  const { urls, close } = await startServices(Object.fromEntries(watched));
  t.after(close);
  const called = () => requests.map(({ service }) => service).sort((a, b) => a.localeCompare(b));
  return { urls, requests, called };
}
