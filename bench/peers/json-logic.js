import { LogicEngine } from "json-logic-engine";

const value = (name) => ({ var: name });

const RULES = {
  licensed: { ">=": [value("licenceYears"), 1] },
  insurable: { and: [{ ">=": [value("age"), 23] }, value("identified"), { ">": [value("rating"), 40] }] },
  referred: { or: [{ ">": [value("carValue"), 80000] }, { ">": [value("claims"), 1] }] },
  anonymous: { "!": [value("identified")] },
  nordic: { or: [{ "===": [value("country"), "NO"] }, { "===": [value("country"), "SE"] }] },
  discounted: {
    and: [
      { or: [{ ">=": [value("rating"), 90] }, { ">": [value("licenceYears"), 10] }] },
      { "===": [value("claims"), 0] },
    ],
  },
  wear: { "/": [value("mileage"), value("carAge")] },
  cover: { "-": [{ "*": [value("carValue"), 2] }, value("excess")] },
  instalment: { "/": [{ "+": [value("premium"), value("tax")] }, value("instalments")] },
  cheap: { "<": [{ "/": [value("premium"), value("instalments")] }, { "/": [value("carValue"), 250] }] },
  group: { if: [{ ">=": [value("rating"), 70] }, "careful", "ordinary"] },
  loading: { if: [{ "!==": [value("usage"), "private"] }, value("tradeLoading"), value("privateLoading")] },
};

/** The `rules` workload in json-logic-engine's fastest form: one synchronous function, compiled ahead. */
export function jsonLogicRules() {
  return { name: "json-logic-engine", run: new LogicEngine().build({ eachKey: RULES }) };
}
