import assert from "node:assert/strict";
import { test } from "node:test";
import { CLIENT_SECRET, signIn } from "../dist/backend-for-frontend/login.js";
import { serveShop } from "../dist/backend-for-frontend/serve.js";
import { shopServices } from "../dist/backend-for-frontend/services.js";
import { serveWithResolvers } from "../dist/backend-for-frontend/with-resolvers.js";
import { unavailable } from "../dist/support/services.js";
import { onBothEngines, watchServices } from "./support.js";

async function ask(url, query, authorization) {
  const headers = { "content-type": "application/json", ...(authorization && { authorization }) };
  return (await fetch(url, { method: "POST", headers, body: JSON.stringify({ query }) })).json();
}

onBothEngines("the shop", (engine) => {
  test("is served by the command alone", async (t) => {
    let orders = shopServices.orders;
    const { urls, requests, called } = await watchServices(t, {
      ...shopServices,
      orders: (request) => orders(request),
    });
    const shop = await serveShop(urls, ["--port", "0", "--engine", engine]);
    t.after(shop.close);
    const asCustomer = (query) => ((requests.length = 0), ask(shop.url, query, signIn(urls.login, "1")));

    const lines = (...titles) => ({ lines: titles.map((title) => ({ product: { title } })) });
    assert.deepEqual(await asCustomer("{ me { orders { lines { product { title } } } } }"), {
      data: { me: { orders: [lines("Steel kettle", "Green tea"), lines("Stoneware cup", "Green tea")] } },
    });
    assert.deepEqual(called(), ["catalog", "login", "login", "orders", "orders"]);
    assert.equal(String(requests.at(-1).query), "sku=kettle&sku=tea&sku=cup");

    assert.deepEqual(await asCustomer(`{ me { who: name } order(id: "A-9") { id } }`), {
      data: { me: { who: "Amara Lind" }, order: null },
    });
    assert.deepEqual(called(), ["customers", "orders"], "the keys and the token are kept");

    requests.length = 0;
    const refused = await ask(shop.url, `{ me { points } order(id: "A-1001") { id } }`);
    assert.deepEqual(refused.data, { me: null, order: null });
    assert.deepEqual(
      refused.errors.map(({ extensions }) => extensions.code),
      ["UNAUTHENTICATED", "UNAUTHENTICATED"],
    );
    assert.deepEqual(called(), []);

    orders = unavailable;
    const { data, errors } = await asCustomer("{ me { name orders { id } } }");
    assert.deepEqual(data, { me: { name: "Amara Lind", orders: null } });
    assert.deepEqual(
      errors.map(({ path }) => path),
      [["me", "orders"]],
    );
    assert.doesNotMatch(JSON.stringify(errors), /127\.0\.0\.1|503/);
  });

  test("mixes with a hand-written resolver", async (t) => {
    const { urls } = await watchServices(t, shopServices);
    const shop = await serveWithResolvers({ urls, clientSecret: CLIENT_SECRET }, { engine });
    t.after(shop.close);
    const query = `{ order(id: "A-1001") { lines { product { price(locale: "en-IE") } } } }`;
    assert.deepEqual(await ask(`${shop.url}/graphql`, query, signIn(urls.login, "1")), {
      data: { order: { lines: [{ product: { price: "€49.00" } }, { product: { price: "€6.50" } }] } },
    });
  });
});
