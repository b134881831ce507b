import { example } from "./example.js";
import { ordersRoute, productsRoute, usersRoute } from "./shop.js";

export const graphql = example({
  id: "graphql",
  title: "A GraphQL API",
  lesson:
    "A bridge can resolve any field of a schema, and `parent` is the object that the field hangs on. The query is the demand, and one request shares its batches.",
  exercise: "Remove `product` from the query, then run it again.",
  mode: "graphql",
  input: { id: 1 },
  routes: [usersRoute, ordersRoute, productsRoute],
  source: `version 1.5

tool users from std.httpCall { .baseUrl = "https://users.example" }
tool orders from std.httpCall { .baseUrl = "https://shop.example/orders" }
tool products from batchGet { .baseUrl = "https://shop.example/products" }

bridge Query.customer {
  with users as user
  with orders
  with input as i
  with output as o

  user.path <- "/users/{i.id}"
  orders.user <- i.id

  o.name <- user.name
  o.orders <- orders[] as order {
    .id <- order.id
    .sku <- order.sku
  }
}

# This runs for each order, and all those runs make one request.
bridge Order.product {
  with products as product
  with parent as order
  with output as o

  product.id <- order.sku
  o.title <- product.title
}
`,
  schema: `type Query {
  customer(id: ID!): Customer
}

type Customer {
  name: String
  orders: [Order!]
}

type Order {
  id: ID
  sku: String
  product: Product
}

type Product {
  title: String
}
`,
  query: `query ($id: ID!) {
  customer(id: $id) {
    name
    orders {
      id
      product {
        title
      }
    }
  }
}
`,
});
