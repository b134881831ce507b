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

/** Each service's URL is just its name. */
function decides(decision, reasons, { input, ...replies } = {}) {
  async function httpCall({ baseUrl }) {
    const reply = replies[baseUrl] ?? HEALTHY[baseUrl];
    if (reply === DOWN) throw DOWN;
    return reply;
  }
  const tools = { std: { ...std, httpCall } };
  return { input: { ...rent, ...input }, tools, assertData: { decision, reasons }, assertTraces: 3 };
}

const refuses = (code, input) => ({
  input: { ...rent, ...input },
  assertError: (error) => error.code === code,
  assertTraces: 0,
});

regressionTest("the transfer policy", {
  bridge: new URL("../rule-engine/transfer.bridge", import.meta.url),
  context: { urls: { sanctions: "sanctions", accounts: "accounts", fraud: "fraud" } },
  scenarios: {
    "Query.transfer": {
      "all is well": decides("approve", []),
      "the amount is text": refuses("BAD_AMOUNT", { cents: "95000" }),
      "the payee is empty": refuses("BAD_PARTY", { payee: "" }),
      "the payee is listed, and the account frozen": decides("deny", ["sanctioned-payee", "frozen-account"], {
        sanctions: { listed: true },
        accounts: { ...HEALTHY.accounts, frozen: true },
      }),
      "a cent over the balance": decides("deny", ["insufficient-funds", "large-amount"], {
        input: { cents: 1_000_001 },
      }),
      "at the automatic limit": decides("approve", [], { input: { cents: 500_000 } }),
      "a cent over the limit": decides("review", ["large-amount"], { input: { cents: 500_001 } }),
      "the risk is at the limit": decides("review", ["high-risk"], { fraud: { score: 70 } }),
      "every service is down": decides("review", ["payee-not-screened", "account-not-checked", "risk-not-scored"], {
        sanctions: DOWN,
        accounts: DOWN,
        fraud: DOWN,
      }),
    },
  },
});
