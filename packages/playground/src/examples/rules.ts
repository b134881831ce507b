import { example, route } from "./example.js";

export const rules = example({
  id: "rules",
  title: "Checks and writes",
  lesson:
    "`require` holds everything back until its condition is true. `force` makes a write whatever is requested, and `after` puts two writes in order.",
  exercise: "Send 5000, then -5. Make the transfer fail under Mock backend, and no receipt is sent.",
  input: { to: "DE89 3704", amount: 120, receipt: true },
  context: { account: "acc-1" },
  routes: [
    route("https://bank.example/accounts/:id", 110, { "acc-1": { balance: 900 } }, { key: "id" }),
    route("https://bank.example/transfers", 90, { id: "tx-2041" }, { method: "POST" }),
    route("https://bank.example/receipts", 70, { id: "r-77" }, { method: "POST" }),
  ],
  source: `version 1.6

tool bank from std.httpCall { .baseUrl = "https://bank.example" }

bridge Mutation.transfer {
  # A "with" makes a node that wires fill in.
  with bank as payment
  with bank as receipt after payment

  require input.amount > 0 else throw "The amount must be positive"

  alias account <- bank(path: "/accounts/{context.account}")
  require account.balance >= input.amount
    else throw { message: "Over balance", code: "DECLINED", status: 402 }

  payment.method = POST
  payment.path = /transfers
  payment.to <- input.to
  payment.amount <- input.amount
  force payment

  receipt.method = POST
  receipt.path = /receipts
  force receipt when input.receipt

  output <- { status: "sent", reference: payment.id }
}
`,
  schema: `type Query {
  health: Boolean
}

type Mutation {
  transfer(to: String!, amount: Float!, receipt: Boolean): Transfer
}

type Transfer {
  status: String
  reference: ID
}
`,
  query: `mutation ($to: String!, $amount: Float!, $receipt: Boolean) {
  transfer(to: $to, amount: $amount, receipt: $receipt) {
    status
    reference
  }
}
`,
});
