import assert from "node:assert/strict";
import { test } from "node:test";
import { serveGateway } from "../dist/egress-gateway/serve.js";
import { providerServices, secrets } from "../dist/egress-gateway/services.js";
import { unavailable } from "../dist/support/services.js";
import { onBothEngines, watchServices } from "./support.js";

const message = { to: "+15550100", text: 'Tea & "cake" = 5 €' };

const SENT = {
  pigeon: ({ recipient, content }) => ({ to: recipient.phone, text: content }),
  semaphore: ({ To, Body }) => ({ to: To, text: Body }),
};

onBothEngines("the served gateway", (engine) => {
  for (const [provider, healthy] of Object.entries(providerServices)) {
    test(`signs in to ${provider}, tries again, and leaves it alone when it stays down`, async (t) => {
      let failures = 0;
      const { urls, requests } = await watchServices(t, {
        [provider]: (request) => (failures-- > 0 ? unavailable() : healthy(request)),
      });
      const gateway = await serveGateway(provider, urls[provider], ["--engine", engine]);
      t.after(gateway.close);
      async function post(body) {
        requests.length = 0;
        const headers = { "content-type": "application/json" };
        const reply = await fetch(gateway.url, { method: "POST", headers, body: JSON.stringify(body) });
        const answer = await reply.json();
        return { outcome: [reply.status, answer.errors?.[0].extensions.code, requests.length], answer };
      }

      const sent = await post({ ...message, path: "/admin", headers: { "X-Extra": "1" } });
      assert.deepEqual([sent.outcome, sent.answer.costCents], [[200, undefined, 1], 7]);
      assert.deepEqual(SENT[provider](JSON.parse(requests[0].body)), message);
      assert.doesNotMatch(JSON.stringify(requests[0]), new RegExp(`admin|x-extra|${secrets.semaphore}`));
      assert.deepEqual((await post({ ...message, to: "5550100" })).outcome, [400, "BAD_NUMBER", 0]);

      failures = 1;
      assert.deepEqual((await post(message)).outcome, [200, undefined, 2]);
      const [first, second] = requests.map(({ headers, body }) => [headers["idempotency-key"], body]);
      assert.deepEqual(second, first, "a repeat has the same reference");

      failures = Infinity;
      for (let n = 0; n < 2; n++) {
        const { outcome, answer } = await post(message);
        assert.deepEqual([outcome[0], outcome[2]], [502, 3]);
        assert.doesNotMatch(JSON.stringify(answer), /127\.0\.0\.1|503/);
      }
      assert.deepEqual((await post(message)).outcome, [503, "PROVIDER_DOWN", 0]);
    });
  }
});
