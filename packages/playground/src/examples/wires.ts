import { example } from "./example.js";

export const wires = example({
  id: "wires",
  title: "Wires",
  lesson:
    "A program has no steps, only wires. Each `<-` says where a value comes from, and the engine finds the order.",
  exercise: "Change the quantity in the input, then run it again.",
  input: { customer: "Ada", item: "kettle", price: 39.5, quantity: 3 },
  source: `version 1.5

const vatRate = 0.2

bridge Query.quote {
  with std.str.toUpperCase as upper
  with std.num.round as round
  with const as c
  with input as i
  with output as o

  # An alias names a value. It is computed once.
  alias net <- i.price * i.quantity

  # A string after <- is a template, and = sets a constant.
  o.summary <- "A quote for {i.customer}"
  o.currency = "EUR"

  # A pipe, tool:value, sends a value through a tool.
  o.code <- upper:i.item

  round.digits = 2
  o.total.net <- net
  o.total.gross <- round:(net * (1 + c.vatRate))
}
`,
  schema: `type Query {
  quote(customer: String!, item: String!, price: Float!, quantity: Int!): Quote
}

type Quote {
  summary: String
  currency: String
  code: String
  total: Total
}

type Total {
  net: Float
  gross: Float
}
`,
  query: `query ($customer: String!, $item: String!, $price: Float!, $quantity: Int!) {
  quote(customer: $customer, item: $item, price: $price, quantity: $quantity) {
    summary
    total {
      gross
    }
  }
}
`,
});
