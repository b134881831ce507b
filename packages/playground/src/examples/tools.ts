import { example } from "./example.js";
import { usersRoute } from "./shop.js";

export const tools = example({
  id: "tools",
  title: "Calling an API",
  lesson:
    "A `tool` block configures a call once, and each call adds its own inputs. Hosts that end in `.example` are answered inside this page.",
  exercise: "Ask for user 2. Then ask for user 3, who does not exist.",
  input: { id: 1 },
  context: { token: "demo-token" },
  routes: [usersRoute],
  source: `version 1.6

tool users from std.httpCall {
  .baseUrl = "https://users.example"
  # The context is what the host knows and the caller cannot set.
  .http.auth.bearer <- context.token
}

bridge Query.user {
  # An argument is one more input, on top of the tool block's.
  alias user <- users(path: "/users/{input.id}")

  # The call is made once, however many wires read it.
  output.name <- user.name
  output.contact <- { email: user.email, city: user.city }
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
