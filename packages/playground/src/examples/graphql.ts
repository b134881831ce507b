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
  source: `version 1.6

tool users from std.httpCall { .baseUrl = "https://users.example" }
tool avatars from std.httpCall { .baseUrl = "https://avatars.example" }
tool loyalty from std.httpCall { .baseUrl = "https://loyalty.example" }
tool shop from std.httpCall { .baseUrl = "https://shop.example" }
tool product from shop { .http.batch = { "param": "id", "key": "id" } }

bridge Query.customer {
  alias user <- users(path: "/users/{input.id}")
  alias orders <- shop(path: "/orders", user: input.id)

  output <- {
    name: user.name,
    avatar: avatars(email: user.email).url catch "/anonymous.png",
    points: loyalty(path: "/points/{input.id}").balance,
    orders: orders[] as order => { id: order.id, sku: order.sku },
  }
}

# This runs for each order, and all those runs make one request.
bridge Order.product {
  with parent as order
  output <- product(path: "/products", id: order.sku)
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
