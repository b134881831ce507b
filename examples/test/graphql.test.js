import assert from "node:assert/strict";
import { test } from "node:test";
import { startShopServer } from "../dist/backend-for-frontend/server.js";
import { shopServices } from "../dist/backend-for-frontend/services.js";
import { unavailable } from "../dist/support/services.js";
import { onBothEngines, watchServices } from "./support.js";

onBothEngines("the shop's GraphQL server", (engine) => {
  async function ask(t, query, outages) {
    const { urls, called } = await watchServices(t, { ...shopServices, ...outages });
    const server = await startShopServer({ urls, engine, toolTimeoutMs: 30_000, logging: false });
    t.after(() => server.close());
    const reply = await fetch(`${server.url}?${new URLSearchParams({ query })}`);
    return { ...(await reply.json()), called: called() };
  }

  test("mixes bridged fields with a hand-written one", async (t) => {
    const lines = (...totals) => ({ lines: totals.map((formatted) => ({ total: { formatted } })) });
    assert.deepEqual(await ask(t, '{ account(id: 1) { orders { lines { total { formatted(locale: "en-IE") } } } } }'), {
      data: { account: { orders: [lines("€49.00", "€19.50"), lines("€24.00", "€6.50")] } },
      called: ["catalog", "orders"],
    });
  });

  test("calls only what the query selects", async (t) => {
    assert.deepEqual(await ask(t, "{ account(id: 2) { who: name } }"), {
      data: { account: { who: "Tom" } },
      called: ["customers"],
    });
  });

  test("loses only the field whose service is down, and does not say where that is", async (t) => {
    const { data, errors } = await ask(t, "{ account(id: 1) { name orders { id } } }", { orders: unavailable });
    assert.deepEqual(data, { account: { name: "Amara Lind", orders: null } });
    assert.deepEqual(
      errors.map(({ path, message }) => [path, message]),
      [[["account", "orders"], "Unexpected error."]],
    );
  });
});
