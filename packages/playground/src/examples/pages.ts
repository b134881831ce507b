import { example } from "./example.js";
import { productsRoute } from "./shop.js";

export const pages = example({
  id: "pages",
  title: "Pages",
  lesson:
    "This service sends three products at a time, with a `Link` to the next page. `http.pages` follows the links and gives one list.",
  exercise: 'Add `"limit": 4`. Then try `"maxPages": 2` in its place: a list is never cut short in silence.',
  input: { maxCents: 3000 },
  routes: [{ ...productsRoute, pageSize: 3 }],
  source: `version 1.6

tool catalogue from std.httpCall {
  .baseUrl = "https://shop.example/products"
  # Other services page by "url", "cursor", "page" or "offset".
  .http.pages = { "by": "link" }
}

bridge Query.bargains {
  alias products <- catalogue()

  output.searched <- products.length
  output.titles <- products[] as product
    where product.cents <= input.maxCents => product.title
}
`,
  schema: `type Query {
  bargains(maxCents: Int!): Bargains
}

type Bargains {
  searched: Int
  titles: [String!]
}
`,
  query: `query ($maxCents: Int!) {
  bargains(maxCents: $maxCents) {
    searched
    titles
  }
}
`,
});
