import { example } from "./example.js";
import { avatarsRoute, loyaltyRoute, ordersRoute, usersRoute } from "./shop.js";

export const demand = example({
  id: "demand",
  title: "Parallel and lazy",
  lesson:
    "A call starts as soon as its own inputs are ready, and only if a requested field needs it. Nobody asked for `points`, so the slow service is never called.",
  exercise: "Tick `points` and untick `avatar` under Fields, then run it again.",
  input: { id: 1 },
  skippedFields: ["points"],
  routes: [usersRoute, avatarsRoute, ordersRoute, loyaltyRoute],
  source: `version 1.5

tool users from std.httpCall { .baseUrl = "https://users.example" }
tool avatars from std.httpCall { .baseUrl = "https://avatars.example" }
tool orders from std.httpCall { .baseUrl = "https://shop.example/orders" }
tool loyalty from std.httpCall { .baseUrl = "https://loyalty.example" }

bridge Query.profile {
  with users as user
  with avatars as avatar
  with orders
  with loyalty
  with input as i
  with output as o

  # These need only the input, so they start together.
  user.path <- "/users/{i.id}"
  orders.user <- i.id
  loyalty.path <- "/points/{i.id}"

  # This one waits for the user, and for nothing else.
  avatar.email <- user.email

  o.name <- user.name
  o.avatar <- avatar.url
  o.orderCount <- orders.length
  o.points <- loyalty.balance
}
`,
  schema: `type Query {
  profile(id: ID!): Profile
}

type Profile {
  name: String
  avatar: String
  orderCount: Int
  points: Int
}
`,
  query: `query ($id: ID!) {
  profile(id: $id) {
    name
    avatar
    orderCount
  }
}
`,
});
