import { BLANK_PROJECT, type Project } from "../project.js";

/** What a new draft holds. */
export const STARTER: Project = {
  ...BLANK_PROJECT,
  source: `version 1.6

bridge Query.hello {
  with input as i
  with output as o

  o.greeting <- "Hello, {i.name}!"
}
`,
  input: '{\n  "name": "Ada"\n}\n',
  schema: "type Query {\n  hello(name: String!): Hello\n}\n\ntype Hello {\n  greeting: String\n}\n",
  query: '{\n  hello(name: "Ada") {\n    greeting\n  }\n}\n',
};
