import { example } from "./example.js";
import { usersRoute } from "./shop.js";

export const tools = example({
  id: "tools",
  title: "Calling an API",
  lesson:
    "A `tool` block configures a call once, and each `with` makes a node of it. Hosts that end in `.example` are answered inside this page.",
  exercise: "Ask for user 2. Then ask for user 3, who does not exist.",
  input: { id: 1 },
  context: { token: "demo-token" },
  routes: [usersRoute],
  source: `version 1.5

tool users from std.httpCall {
  # The context is what the host knows and the caller cannot set.
  with context as ctx
  .baseUrl = "https://users.example"
  .headers.Authorization <- "Bearer {ctx.token}"
}

bridge Query.user {
  with users as user
  with input as i
  with output as o

  # Wires into a node are its input.
  user.path <- "/users/{i.id}"

  # Reading it makes the call: once, however many wires read it.
  o.name <- user.name
  o.contact {
    .email <- user.email
    .city <- user.city
  }
}
`,
  schema: `type Query {
  user(id: ID!): User
}

type User {
  name: String
  contact: Contact
}

type Contact {
  email: String
  city: String
}
`,
  query: `query ($id: ID!) {
  user(id: $id) {
    name
    contact {
      email
    }
  }
}
`,
});
