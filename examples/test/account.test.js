import assert from "node:assert/strict";
import { test } from "node:test";
import { loadAccount } from "../dist/backend-for-frontend/account.js";
import { shopServices } from "../dist/backend-for-frontend/services.js";
import { unavailable } from "../dist/support/services.js";
import { onBothEngines, watchServices } from "./support.js";

const line = (title, quantity, cents) => ({ title, quantity, total: { cents, currency: "EUR" } });

onBothEngines("the account page", (engine) => {
  test("joins five services, and asks the catalog once for each product that it shows", async (t) => {
    const { urls, requests, called } = await watchServices(t, shopServices);
    assert.deepEqual((await loadAccount("1", { urls, engine })).data, {
      name: "Amara Lind",
      email: "amara@example.com",
      points: 1280,
      suggestions: [],
      orders: [
        { id: "A-1001", lines: [line("Steel kettle", 1, 4900), line("Green tea", 3, 1950)] },
        { id: "A-1003", lines: [line("Stoneware cup", 2, 2400), line("Green tea", 1, 650)] },
      ],
    });
    assert.deepEqual(called(), ["catalog", "customers", "loyalty", "orders", "suggestions"]);
    assert.equal(String(requests.find(({ service }) => service === "catalog").query), "sku=kettle&sku=tea&sku=cup");
  });

  test("has its independent calls in flight together", async (t) => {
    // None of the three answers until all have been asked.
    const waiting = [];
    const together = (handle) => async (request) => {
      await new Promise((resolve) => waiting.push(resolve) === 3 && waiting.forEach((release) => release()));
      return handle(request);
    };
    const { urls } = await watchServices(t, {
      ...shopServices,
      customers: together(shopServices.customers),
      orders: together(shopServices.orders),
      suggestions: together(() => ({ body: { titles: ["Oak tray"] } })),
    });
    const { data } = await loadAccount("2", { urls, engine });
    assert.deepEqual(data, { name: "Tom", email: "tom@example.com", points: 0, suggestions: ["Oak tray"], orders: [] });
  });

  test("calls only the services behind the requested fields", async (t) => {
    const { urls, called } = await watchServices(t, shopServices);
    const { data } = await loadAccount("1", { urls, engine, requestedFields: ["name", "orders.id"] });
    assert.deepEqual(data, { name: "Amara Lind", orders: [{ id: "A-1001" }, { id: "A-1003" }] });
    assert.deepEqual(called(), ["customers", "orders"]);
  });

  test("does without loyalty points, but not without the customer", async (t) => {
    const { urls } = await watchServices(t, { ...shopServices, loyalty: unavailable });
    const options = { urls, engine, requestedFields: ["name", "points"] };
    assert.deepEqual((await loadAccount("1", options)).data, { name: "Amara Lind", points: null });
    await assert.rejects(loadAccount("404", options), /customers\/404 failed with status 404/);
  });
});
