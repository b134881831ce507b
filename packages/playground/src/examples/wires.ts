import { example } from "./example.js";

export const wires = example({
  id: "wires",
  title: "Wires",
  lesson:
    "A program has no steps, only wires. Each `<-` says where a value comes from, and the engine finds the order.",
  exercise: "Change the quantity in the input, then run it again.",
  input: { customer: "Ada", item: "kettle", price: 39.5, quantity: 3 },
  source: `version 1.6

const vatRate = 0.2

bridge Query.quote {
  # An alias names a value. It is computed once.
  alias net <- input.price * input.quantity

  # A string after <- is a template, and = sets a constant.
  output.summary <- "A quote for {input.customer}"
  output.currency = "EUR"

  # The standard tools are called like functions.
  output.code <- str.toUpperCase(input.item)

  output.total <- {
    net: net,
    gross: num.round(net * (1 + const.vatRate), digits: 2),
  }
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
