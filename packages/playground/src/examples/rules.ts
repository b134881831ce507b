import { example, route } from "./example.js";

export const rules = example({
  id: "rules",
  title: "Rules and side effects",
  lesson:
    "`throw` refuses a request with your message. `force` runs a node that no field reads, so the check, the payment and the audit happen whatever is requested.",
  exercise: "Send 5000, then -5. Make the risk service fail, and the transfer is held.",
  input: { to: "DE89 3704", amount: 120 },
  context: { account: "acc-1" },
  routes: [
    route("https://bank.example/accounts/:id", 110, { "acc-1": { balance: 900 } }, { key: "id" }),
    route("https://bank.example/risk", 160, { score: 12 }),
    route("https://bank.example/transfers", 90, { id: "tx-2041" }, { method: "POST" }),
  ],
  source: `version 1.5

tool bank from std.httpCall { .baseUrl = "https://bank.example" }

bridge Mutation.transfer {
  with bank as account
  with bank as risk
  with bank as payment
  with std.audit as audit
  with context as ctx
  with input as i
  with output as o

  alias amount <- i.amount > 0 ? i.amount
    : throw "The amount must be positive"
  force amount

  account.path <- "/accounts/{ctx.account}"
  risk.path = "/risk"
  risk.to <- i.to

  # With no score, assume the worst.
  alias status <- account.balance < amount ? "declined"
    : (risk.score catch 100) > 80 ? "held"
    : "sent"

  payment.method = POST
  payment.path = "/transfers"
  payment.to <- i.to
  payment.amount <- amount
  alias reference <- status == "sent" ? payment.id : null

  audit.status <- status
  audit.reference <- reference
  force audit

  o.status <- status
  o.reference <- reference
}
`,
  schema: `type Query {
  health: Boolean
}

type Mutation {
  transfer(to: String!, amount: Float!): Transfer
}

type Transfer {
  status: String
  reference: ID
}
`,
  query: `mutation ($to: String!, $amount: Float!) {
  transfer(to: $to, amount: $amount) {
    status
    reference
  }
}
`,
});
