// `target` is the most that `bridge serve` may take of the tuned server's time.

const graphql = (query, variablesOf) => ({ path: "/graphql", body: (n) => ({ query, variables: variablesOf?.(n) }) });

const SCREEN = `query Screen($me: Int!, $friend: Int!, $withLoans: Boolean!) {
  me: member(id: $me) { ...Card loans @include(if: $withLoans) { title: book fine } }
  friend: member(id: $friend) { ...Card loans { book } }
}
fragment Card on Member { __typename name branch }`;

export const gatewayWorkloads = [
  { name: "constant", about: "no upstream call", target: 1.2, ...graphql("{ motto }") },
  { name: "list", about: "100 rows of one call", target: 1.25, ...graphql('{ books(shelf: "series") { id title } }') },
  {
    name: "nested",
    about: "100 rows with 12 authors between them",
    target: 1.1,
    ...graphql('{ books(shelf: "series") { id title author { id name country } } }'),
  },
  {
    name: "nested-distinct",
    about: "20 rows with an author each",
    target: 1.15,
    ...graphql('{ books(shelf: "debuts") { title author { name } } }'),
  },
  {
    name: "screen",
    about: "up to six calls, with fragments, aliases and variables",
    target: 1.15,
    ...graphql(SCREEN, (n) => ({ me: n % 25, friend: 25 + (n % 25), withLoans: n % 8 > 0 })),
  },
  {
    name: "route",
    about: "three calls, as a JSON route",
    target: 1.15,
    path: "/Query.member",
    body: (n) => ({ id: n % 50 }),
  },
];
