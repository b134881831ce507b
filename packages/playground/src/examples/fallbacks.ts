import { example, route } from "./example.js";
import { avatarsRoute, usersRoute } from "./shop.js";

export const fallbacks = example({
  id: "fallbacks",
  title: "Fallbacks",
  lesson:
    "`||` replaces a falsy value, `??` a missing one, and `catch` a failure. What a run did not need is dimmed in the program.",
  exercise: "Ask for user 3, who does not exist. Then, under Mock backend, make the status service never answer.",
  input: { id: 1 },
  timeoutMs: 1000,
  routes: [
    usersRoute,
    { ...avatarsRoute, outcome: "503" },
    route("https://geo.example/locate", 80, { city: "New York" }),
    route("https://status.example/presence/:id", 60, { state: "online" }),
  ],
  source: `version 1.6

tool users from std.httpCall { .baseUrl = "https://users.example" }
tool avatars from std.httpCall { .baseUrl = "https://avatars.example" }
tool geo from std.httpCall { .baseUrl = "https://geo.example/locate" }

tool status from std.httpCall {
  .baseUrl = "https://status.example"
  # The result of any call that fails or times out.
  on error = { "state": "unknown" }
}

bridge Query.card {
  # A catch can name the failure, and throw it on.
  alias user <- users(path: "/users/{input.id}")
    catch e => e.status == 404 ? { name: "A guest" } : throw e

  output <- {
    name: user.nickname || user.name,
    city: user.city ?? geo(email: user.email).city,
    avatar: avatars(email: user.email).url catch "/avatars/anonymous.png",
    state: status(path: "/presence/{input.id}").state,
  }
}
`,
  schema: `type Query {
  card(id: ID!): Card
}

type Card {
  name: String
  city: String
  avatar: String
  state: String
}
`,
  query: `query ($id: ID!) {
  card(id: $id) {
    name
    city
    avatar
    state
  }
}
`,
});
