import { example, route } from "./example.js";
import { avatarsRoute, usersRoute } from "./shop.js";

export const fallbacks = example({
  id: "fallbacks",
  title: "Fallbacks",
  lesson:
    "`||` replaces a falsy value, `??` a missing one, and `catch` a failure. What a run did not need is dimmed in the program.",
  exercise: "Under Mock backend, repair the avatars service and make the status service never answer.",
  input: { id: 1 },
  timeoutMs: 1000,
  routes: [
    usersRoute,
    { ...avatarsRoute, outcome: "503" },
    route("https://geo.example/locate", 80, { city: "New York" }),
    route("https://status.example/presence/:id", 60, { state: "online" }),
  ],
  source: `version 1.5

tool users from std.httpCall { .baseUrl = "https://users.example" }
tool avatars from std.httpCall { .baseUrl = "https://avatars.example" }
tool geo from std.httpCall { .baseUrl = "https://geo.example/locate" }

tool status from std.httpCall {
  .baseUrl = "https://status.example"
  # The result of any call that fails or times out.
  on error = { "state": "unknown" }
}

bridge Query.card {
  with users as user
  with avatars as avatar
  with geo
  with status
  with input as i
  with output as o

  user.path <- "/users/{i.id}"
  status.path <- "/presence/{i.id}"
  avatar.email <- user.email
  geo.email <- user.email

  o.name <- user.nickname || user.name
  o.city <- user.city ?? geo.city
  o.avatar <- avatar.url catch "/avatars/anonymous.png"
  o.state <- status.state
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
