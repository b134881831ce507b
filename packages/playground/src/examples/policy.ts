import { example, route } from "./example.js";

export const policy = example({
  id: "policy",
  title: "A policy",
  lesson:
    "A policy is a list of rules, and every rule that is broken gives its reason. Each rule says what must be true, so a value that is missing breaks it.",
  exercise: 'Send 120 to "NO", and it is allowed. Then make the risk service fail.',
  input: { country: "XA", amount: 7500 },
  context: { roles: ["teller"] },
  routes: [route("https://bank.example/risk", 160, { score: 12 })],
  source: `version 1.6

const countries = ["DE", "NO", "SE"]

tool risk from std.httpCall { .baseUrl = "https://bank.example/risk" }

bridge Query.mayTransfer {
  require "teller" in context.roles
    else throw { message: "Not allowed", code: "FORBIDDEN", status: 403 }

  # With no answer there is no score, and null is not below 70.
  alias score <- risk(country: input.country).score catch null

  alias rules <- [
    { holds: input.country in const.countries, reason: "bad country" },
    { holds: input.amount <= 5000, reason: "over the limit" },
    { holds: score < 70, reason: "not known to be safe" },
  ]
  alias reasons <- rules[] as rule where not rule.holds => rule.reason

  output <- { allowed: reasons.length == 0, reasons: reasons }
}
`,
  schema: `type Query {
  mayTransfer(country: String!, amount: Float!): Decision
}

type Decision {
  allowed: Boolean!
  reasons: [String!]!
}
`,
  query: `query ($country: String!, $amount: Float!) {
  mayTransfer(country: $country, amount: $amount) {
    allowed
    reasons
  }
}
`,
});
