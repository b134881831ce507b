// The contract with each provider's file, and a stand-in for the HTTP client. gateway-served.test.js uses the real one.
import { mergeBridgeDocuments, std } from "@bridgelang/bridge";
import { regressionTest } from "@bridgelang/testing";
import { secrets } from "../dist/egress-gateway/services.js";
import { examplePath, readBridge } from "../dist/support/files.js";

const REPLIES = {
  pigeon: [{ message_id: "m1", state: "ENQUEUED", price_cents: 7 }, { state: "UNROUTABLE" }],
  semaphore: [{ result: { sid: "m1", code: 0, cost: "0.07" } }, { result: { code: 21 } }],
};

const input = { to: "+15550100", text: "Hello" };
const read = (name) => readBridge(examplePath(`egress-gateway/${name}.bridge`));
const answering = (httpCall) => ({ input, tools: { std: { ...std, httpCall } }, assertTraces: 1 });
const failing = (properties) => answering(() => Promise.reject(Object.assign(new Error("No reply"), properties)));
const hasCode = (code) => (error) => error.code === code;

for (const [provider, [accepted, refused]] of Object.entries(REPLIES)) {
  regressionTest(`the gateway with ${provider}`, {
    bridge: mergeBridgeDocuments(read("gateway"), read(`providers/${provider}`)),
    context: { urls: {}, secrets },
    scenarios: {
      "Mutation.sendText": {
        "a message": { ...answering(async () => accepted), assertData: { id: "m1", costCents: 7 } },
        "a number without a country": {
          input: { ...input, to: "5550100" },
          assertError: hasCode("BAD_NUMBER"),
          assertTraces: 0,
        },
        "a list for a number": {
          input: { ...input, to: [input.to] },
          assertError: hasCode("BAD_NUMBER"),
          assertTraces: 0,
        },
        "no text": { input: { ...input, text: "" }, assertError: hasCode("BAD_TEXT"), assertTraces: 0 },
        "a number that cannot be reached": { ...answering(async () => refused), assertError: hasCode("UNREACHABLE") },
        "the circuit is open": { ...failing({ code: "CIRCUIT_OPEN" }), assertError: hasCode("PROVIDER_DOWN") },
        "any other failure stays masked": {
          ...failing({ status: 500 }),
          assertError: (error) => error.kind === "tool",
        },
      },
    },
  });
}
