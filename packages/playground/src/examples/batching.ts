import { example, route } from "./example.js";
import { ordersRoute, productsRoute } from "./shop.js";

export const batching = example({
  id: "batching",
  title: "Batch and memoize",
  lesson:
    "A node in an array body is called for each element. A batch tool turns those calls into one, and `memoize` shares the calls whose input is equal.",
  exercise: "Remove `memoize` and count the calls.",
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
  source: `version 1.5

tool shop from std.httpCall { .baseUrl = "https://shop.example" }

# batchGet is a batch tool that this playground provides.
# It sends all the ids in one request: ?id[]=kettle&id[]=mug
tool products from batchGet {
  .baseUrl = "https://shop.example"
  .path = "/products"
}

bridge Query.orders {
  with shop as orders
  with input as i
  with output as o

  orders.path = "/orders"
  orders.user <- i.user

  o <- orders[] as order {
    with products as product
    with shop as seller memoize

    product.id <- order.sku
    seller.path <- "/sellers/{order.seller}"

    .id <- order.id
    .title <- product.title
    .seller <- seller.name catch "unknown"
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
