import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { startGateway } from "../dist/egress-gateway/gateway.js";
import { providerServices, secrets } from "../dist/egress-gateway/services.js";
import { examplePath } from "../dist/support/files.js";
import { silent, unavailable } from "../dist/support/services.js";
import { onBothEngines, watchServices } from "./support.js";

const message = { to: "+15550100", text: 'Tea & "cake" = 5 €' };

const SENT = {
  pigeon: (body) => assert.deepEqual(JSON.parse(body), { recipient: { phone: message.to }, content: message.text }),
  semaphore: (body) =>
    assert.deepEqual(Object.fromEntries(new URLSearchParams(body)), { To: message.to, Body: message.text }),
};

function testProvider(engine, provider) {
  async function start(t, handlers = providerServices, options = {}) {
    const services = await watchServices(t, handlers);
    const providerFile = examplePath(`egress-gateway/providers/${provider}.bridge`);
    const gateway = await startGateway({ providerFile, engine, context: { urls: services.urls, secrets }, ...options });
    t.after(() => gateway.close());
    async function post(body) {
      const text = typeof body === "string" ? body : JSON.stringify(body);
      const reply = await fetch(`${gateway.url}/texts`, { method: "POST", body: text });
      return { code: reply.status, ...(await reply.json()) };
    }
    return { ...services, post };
  }

  test("speaks the provider's format, and answers in its own", async (t) => {
    const { post, requests, called } = await start(t);
    const { id, ...answer } = await post({ ...message, path: "/admin", headers: { "X-Extra": "1" } });
    assert.match(id, /^(pg_|SM)/);
    assert.deepEqual(answer, { code: 200, status: "accepted", costCents: 7 });
    assert.deepEqual(called(), [provider]);
    SENT[provider](requests[0].body);
    const sent = JSON.stringify(requests[0]);
    assert.deepEqual(
      Object.keys(secrets).filter((name) => sent.includes(secrets[name])),
      [provider],
    );
    assert.doesNotMatch(sent, /admin|x-extra/);
    assert.equal((await post({ ...message, to: "+000" })).status, "rejected");
  });

  test("refuses a bad request before it costs anything", async (t) => {
    const { post, called } = await start(t);
    for (const [body, code, error] of [
      [{ ...message, to: "5550100" }, 400, /`to` must be a phone number/],
      [{ ...message, to: ["+15550100"] }, 400, /`to` must be a phone number/],
      [{ ...message, text: "" }, 400, /`text` must be some text/],
      [{ to: message.to }, 400, /`text` must be some text/],
      ["{", 400, /JSON object/],
      ["null", 400, /JSON object/],
      [{ ...message, text: "x".repeat(10_000) }, 413, /at most 10000/],
    ]) {
      const answer = await post(body);
      assert.equal(answer.code, code);
      assert.match(answer.error, error);
    }
    assert.deepEqual(called(), []);
  });

  test("tells the caller nothing about a provider that fails or hangs, and never sends twice", async (t) => {
    const refusal = { code: 502, error: "The provider did not confirm the message" };
    const failing = await start(t, { [provider]: unavailable });
    assert.deepEqual(await failing.post(message), refusal);
    assert.deepEqual(failing.called(), [provider]);
    const hanging = await start(t, { [provider]: silent }, { toolTimeoutMs: 50 });
    assert.deepEqual(await hanging.post(message), refusal);
  });
}

onBothEngines("the egress gateway", (engine) => {
  for (const provider of Object.keys(providerServices)) describe(provider, () => testProvider(engine, provider));
});
