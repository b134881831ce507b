// The policy's decisions, with stand-ins for the three services. fail-safe.test.js tries it over real HTTP.
import { std } from "@bridgelang/bridge";
import { regressionTest } from "@bridgelang/testing";

const HEALTHY = {
  sanctions: { listed: false },
  accounts: { frozen: false, balanceCents: 1_000_000 },
  fraud: { score: 8 },
};
const DOWN = new Error("unavailable");
const rent = { account: "everyday", payee: "Harbour Lettings", cents: 95_000 };

/** `calls` says how many services the decision may ask. Each service's URL is just its name. */
function decides(decision, reason, { calls, input, ...replies }) {
  async function httpCall({ baseUrl }) {
    const reply = replies[baseUrl] ?? HEALTHY[baseUrl];
    if (reply === DOWN) throw DOWN;
    return reply;
  }
  return {
    input: { ...rent, ...input },
    tools: { std: { ...std, httpCall } },
    assertData: { decision, reason },
    assertTraces: calls,
  };
}

regressionTest("the transfer policy", {
  bridge: new URL("../rule-engine/transfer.bridge", import.meta.url),
  context: { urls: { sanctions: "sanctions", accounts: "accounts", fraud: "fraud" } },
  scenarios: {
    "Query.transfer": {
      "all is well": decides("approve", "all-checks-passed", { calls: 3 }),
      "the amount is text": decides("deny", "invalid-request", { calls: 0, input: { cents: "95000" } }),
      "the payee is listed": decides("deny", "sanctioned-payee", { calls: 1, sanctions: { listed: true } }),
      "the account is frozen": decides("deny", "frozen-account", { calls: 2, accounts: { frozen: true } }),
      "a cent over the balance": decides("deny", "insufficient-funds", { calls: 2, input: { cents: 1_000_001 } }),
      "at the automatic limit": decides("approve", "all-checks-passed", { calls: 3, input: { cents: 500_000 } }),
      "a cent over the limit": decides("review", "large-amount", { calls: 2, input: { cents: 500_001 } }),
      "the risk is at the limit": decides("review", "high-risk", { calls: 3, fraud: { score: 70 } }),
      "sanctions is down": decides("review", "payee-not-screened", { calls: 2, sanctions: DOWN }),
      "accounts is down": decides("review", "account-not-checked", { calls: 2, accounts: DOWN }),
      "fraud is down": decides("review", "risk-not-scored", { calls: 3, fraud: DOWN }),
    },
  },
});
