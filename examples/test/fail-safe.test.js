import assert from "node:assert/strict";
import { test } from "node:test";
import { createPolicy } from "../dist/rule-engine/policy.js";
import { bankServices } from "../dist/rule-engine/services.js";
import { listen } from "../dist/support/listen.js";
import { silent, unavailable } from "../dist/support/services.js";
import { onBothEngines, watchServices } from "./support.js";

const rent = { account: "everyday", payee: "Harbour Lettings", cents: 95_000 };
const REASONS = { sanctions: "payee-not-screened", accounts: "account-not-checked", fraud: "risk-not-scored" };
const NOT_ANSWERS = [null, {}, [], "", "OK", 0, false, { error: "try later" }];
const NOT_NUMBERS = [null, false, true, "", "999999", "8", [], [8], {}];
const NOT_BOOLEANS = [null, 0, "", "false", []];

const MALFORMED = {
  sanctions: NOT_BOOLEANS.map((listed) => ({ listed })),
  accounts: [
    ...NOT_BOOLEANS.map((frozen) => ({ frozen, balanceCents: 120_000 })),
    ...NOT_NUMBERS.map((balanceCents) => ({ frozen: false, balanceCents })),
  ],
  fraud: [...NOT_NUMBERS, -1].map((score) => ({ score })),
};

onBothEngines("the transfer policy", (engine) => {
  const policy = (urls, toolTimeoutMs = 30_000) => createPolicy({ urls, engine, toolTimeoutMs });

  test("approves once all three services have answered", async (t) => {
    const { urls, called } = await watchServices(t, bankServices);
    assert.deepEqual(await policy(urls)(rent), { decision: "approve", reasons: [] });
    assert.deepEqual(called(), ["accounts", "fraud", "sanctions"]);
  });

  for (const [service, reason] of Object.entries(REASONS)) {
    test(`asks for a review when ${service} fails, drops the connection or talks nonsense`, async (t) => {
      let handle = unavailable;
      const { urls } = await watchServices(t, { ...bankServices, [service]: (request) => handle(request) });
      const decide = policy(urls);
      assert.deepEqual(await decide(rent), { decision: "review", reasons: [reason] });

      for (const body of [...NOT_ANSWERS, ...MALFORMED[service]]) {
        handle = () => ({ body });
        assert.deepEqual(await decide(rent), { decision: "review", reasons: [reason] }, JSON.stringify(body));
      }

      const broken = await listen((request) => request.socket.destroy());
      t.after(broken.close);
      assert.deepEqual(await policy({ ...urls, [service]: broken.url })(rent), {
        decision: "review",
        reasons: [reason],
      });
    });

    test(`asks for a review when ${service} hangs`, async (t) => {
      const { urls } = await watchServices(t, { ...bankServices, [service]: silent });
      assert.equal((await policy(urls, 200)(rent)).decision, "review");
    });
  }

  test("still denies what it can while a service is down, and gives every reason", async (t) => {
    const { urls } = await watchServices(t, { ...bankServices, sanctions: unavailable });
    assert.deepEqual(await policy(urls)({ ...rent, account: "disputed" }), {
      decision: "deny",
      reasons: ["frozen-account", "insufficient-funds", "payee-not-screened"],
    });
  });

  test("refuses a malformed transfer without asking anyone", async (t) => {
    const { urls, called } = await watchServices(t, bankServices);
    const decide = policy(urls);
    const transfers = [
      ...[...NOT_NUMBERS, undefined, 0, -5, 0.5, NaN].map((cents) => ({ ...rent, cents })),
      ...[undefined, "", 7, ["x"]].flatMap((name) => [
        { ...rent, payee: name },
        { ...rent, account: name },
      ]),
    ];
    for (const transfer of transfers) {
      await assert.rejects(decide(transfer), { code: /^BAD_(AMOUNT|PARTY)$/, status: 400 }, JSON.stringify(transfer));
    }
    await assert.rejects(decide({ ...rent, cents: Infinity }), /gives no number/);
    assert.deepEqual(called(), []);
  });
});
