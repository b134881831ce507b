import { example } from "./example.js";
import { ordersRoute } from "./shop.js";

export const arrays = example({
  id: "arrays",
  title: "Arrays",
  lesson:
    "`list[] as item { … }` builds one object for each element. `continue` drops an element, and `break` drops the rest as well.",
  exercise: "Replace `continue` with `break`.",
  input: { user: 1 },
  routes: [ordersRoute],
  source: `version 1.5

tool orders from std.httpCall { .baseUrl = "https://shop.example/orders" }

bridge Query.history {
  with orders
  with std.arr.sum as sum
  with input as i
  with output as o

  orders.user <- i.user

  o.orders <- orders[] as order {
    # A wire that starts with a dot writes to the element.
    .id <- order.status != "cancelled" ? order.id : continue

    alias euros <- order.cents / 100
    .total <- euros
    .shipping <- euros >= 100 ? "free" : "standard"
  }

  sum.by = "cents"
  o.orderedTotal <- (sum:orders) / 100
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
