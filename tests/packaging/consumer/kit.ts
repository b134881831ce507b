import { regressionTest, tools, type Scenario } from "@bridgelang/testing";

const named: Scenario = {
  input: { name: "Ada" },
  assertData: (data, { engine }) => data.text === "Hello, ADA" && engine.length > 0,
  assertGraphql: { text: "Hello, ADA" },
  assertTraces: (traces) => traces.every(({ error }) => error === undefined),
};

// @ts-expect-error -- assertTraces is missing
export const incomplete: Scenario = { input: {} };

regressionTest("greeting", {
  bridge: new URL("greet.bridge", import.meta.url),
  tools,
  scenarios: { "Query.greet": { named } },
});
