import { example } from "./example.js";
import { ordersRoute } from "./shop.js";

export const arrays = example({
  id: "arrays",
  title: "Lists",
  lesson:
    "`list[] as item => …` gives one value for each element, and `where` keeps only the elements whose condition holds.",
  exercise: "Change `in` to `not in`. Then write `as (order, n)`, and give `n` as the `id`.",
  input: { user: 1 },
  routes: [ordersRoute],
  source: `version 1.6

tool shop from std.httpCall { .baseUrl = "https://shop.example" }

bridge Query.history {
  alias orders <- shop(path: "/orders", user: input.user)
  alias open <- orders[] as order where order.status in ["paid", "shipped"]

  output.orders <- open[] as order => {
    id: order.id,
    total: order.cents / 100,
    shipping: order.cents >= 10000 ? "free" : "standard",
  }

  output.orderedTotal <- arr.sum(open, by: "cents") / 100
}
`,
  schema: `type Query {
  history(user: ID!): History
}

type History {
  orders: [Order!]
  orderedTotal: Float
}

type Order {
  id: ID
  total: Float
  shipping: String
}
`,
  query: `query ($user: ID!) {
  history(user: $user) {
    orders {
      id
      total
    }
  }
}
`,
});
