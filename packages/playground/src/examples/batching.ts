import { example, route } from "./example.js";
import { ordersRoute, productsRoute } from "./shop.js";

export const batching = example({
  id: "batching",
  title: "Batches",
  lesson:
    "A call in a mapping is made for each element. `http.batch` turns those calls into one request, and `memoize` shares the calls whose input is equal.",
  exercise: 'Add `"max": 2` to the batch. Then remove `memoize`, and count the calls.',
  input: { user: 1 },
  routes: [
    ordersRoute,
    productsRoute,
    route(
      "https://shop.example/sellers/:id",
      70,
      { north: { name: "North & Co" }, south: { name: "Southware" } },
      { key: "id" },
    ),
  ],
  source: `version 1.6

tool shop from std.httpCall { .baseUrl = "https://shop.example" }

# Calls that differ only in id become one request: ?id=kettle&id=mug
# Each gets the row of the reply whose id is its own.
tool product from shop {
  .path = /products
  .http.batch = { "param": "id", "key": "id" }
}

bridge Query.orders {
  # Sellers come one at a time, so equal calls are shared instead.
  with shop as seller memoize

  alias orders <- shop(path: "/orders", user: input.user)

  output <- orders[] as order => {
    id: order.id,
    title: product(id: order.sku).title,
    seller: seller(path: "/sellers/{order.seller}").name catch "unknown",
  }
}
`,
  schema: `type Query {
  orders(user: ID!): [Order!]
}

type Order {
  id: ID
  title: String
  seller: String
}
`,
  query: `query ($user: ID!) {
  orders(user: $user) {
    id
    title
    seller
  }
}
`,
});
