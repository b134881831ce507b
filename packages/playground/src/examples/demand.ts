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
  source: `version 1.6

tool users from std.httpCall { .baseUrl = "https://users.example" }
tool avatars from std.httpCall { .baseUrl = "https://avatars.example" }
tool shop from std.httpCall { .baseUrl = "https://shop.example" }
tool club from std.httpCall { .baseUrl = "https://loyalty.example" }

bridge Query.profile {
  # These need only the input, so they start together.
  alias user <- users(path: "/users/{input.id}")
  alias orders <- shop(path: "/orders", user: input.id)
  alias loyalty <- club(path: "/points/{input.id}")

  # This one waits for the user, and for nothing else.
  alias avatar <- avatars(email: user.email)

  output <- {
    name: user.name,
    avatar: avatar.url,
    orderCount: orders.length,
    points: loyalty.balance,
  }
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
