import { example } from "./example.js";
import { avatarsRoute, loyaltyRoute, ordersRoute, productsRoute, usersRoute } from "./shop.js";

export const graphql = example({
  id: "graphql",
  title: "A GraphQL API",
  lesson:
    "A bridge can resolve any field of a schema, and `parent` is the object that the field hangs on. The query is the demand, and one request shares its batches.",
  exercise: "Add `points` to the query and remove `product`, then run it again.",
  mode: "graphql",
  input: { id: 1 },
  routes: [usersRoute, { ...avatarsRoute, outcome: "503" }, ordersRoute, productsRoute, loyaltyRoute],
  source: `version 1.5

tool users from std.httpCall { .baseUrl = "https://users.example" }
tool avatars from std.httpCall { .baseUrl = "https://avatars.example" }
tool loyalty from std.httpCall { .baseUrl = "https://loyalty.example" }
tool orders from std.httpCall { .baseUrl = "https://shop.example/orders" }
tool products from batchGet { .baseUrl = "https://shop.example/products" }

bridge Query.customer {
  with users as user
  with avatars as avatar
  with loyalty
  with orders
  with input as i
  with output as o

  user.path <- "/users/{i.id}"
  avatar.email <- user.email
  loyalty.path <- "/points/{i.id}"
  orders.user <- i.id

  o.name <- user.name
  o.avatar <- avatar.url catch "/anonymous.png"
  o.points <- loyalty.balance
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
  avatar: String
  points: Int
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
    avatar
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
