// What the soaked server serves, what its service answers, and so what the right answer to each request is.
import { once } from "node:events";
import { createServer } from "node:http";

export const SCHEMA = `type Query { person(id: Int!): Person, say(text: String): String }
type Person { id: Int!, version: Int, caller: String, score: Int, friends: [Person!] }`;

export const programOf = (version) => `version 1.6

tool service from std.httpCall {
  .baseUrl <- context.service
  .headers.Authorization <- context.caller
}

bridge Query.person {
  with service

  alias person <- service(path: "/people/{input.id}")
  output.id <- person.id
  output.caller <- person.caller
  output.score <- service(path: "/scores/{input.id}").points
  output.version = ${version}
}

bridge Person.friends {
  with service
  with parent

  output <- service(path: "/friends/{parent.id % 10}")
}

bridge Query.say {
  output <- input.text
}
`;

export const fateOf = (id) => (id % 101 === 7 ? "hung" : id % 13 === 3 ? "failed" : id % 97 === 5 ? "cut" : "answered");

const friendsOf = (id) => Array.from({ length: 10 }, (_, n) => ({ id: (id % 10) * 10 + n }));

/** Only the scores go wrong. `calls` counts what became of those. */
export async function startService() {
  const calls = { answered: 0, failed: 0, cut: 0, hung: 0 };
  const server = createServer({ keepAliveTimeout: 600_000 }, ({ url, headers }, response) => {
    const [, kind, digits] = url.split("/");
    const id = Number(digits);
    const fate = kind === "scores" ? fateOf(id) : "answered";
    if (kind === "scores") calls[fate]++;
    if (fate === "hung") return;
    response.writeHead(fate === "failed" ? 503 : 200, { "content-type": "application/json" });
    if (fate === "cut") return response.write("{", () => response.destroy());
    response.end(
      JSON.stringify(kind === "friends" ? friendsOf(id) : { id, caller: headers.authorization, points: id * 2 }),
    );
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  return { url: `http://127.0.0.1:${server.address().port}`, calls, close: () => server.close().closeAllConnections() };
}

/** One in five has a text that the server has never seen. */
export function ordinaryRequest(id) {
  const query = `query ${id % 5 === 0 ? `Q${id}` : ""}($id: Int!, $more: Boolean!) {
    person(id: $id) { ...Own friends @include(if: $more) { id } }
  }
  fragment Own on Person { id version caller score }`;
  return { query, variables: { id, more: id % 2 === 0 } };
}

/** The person, less its version, and the paths of the errors. */
export function rightAnswer(id) {
  const isWhole = fateOf(id) === "answered";
  const person = {
    id,
    caller: `Bearer ${id}`,
    score: isWhole ? id * 2 : null,
    ...(id % 2 === 0 && { friends: friendsOf(id) }),
  };
  return { person, failures: isWhole ? [] : ["person.score"] };
}

const times = (count, make) => Array.from({ length: count }, (_, n) => make(n)).join(" ");

/** Each makes a request that must be refused with its pattern. Most are new each time, to try the cache. */
export const HOSTILE = [
  [/--max-tokens/, (n) => ({ query: `query Q${n} { x(v: [${"1 ".repeat(200_000)}]) }` })],
  [/--max-work/, () => ({ query: `{ person(id: 1) { ${"friends { ".repeat(9)} id ${"} ".repeat(9)} } }` })],
  [/--max-aliases/, (n) => ({ query: `query Q${n} { ${times(3000, (k) => `a${k}: say`)} }` })],
  [/Cannot query field/, (n) => ({ query: `query Q${n} { ${times(5000, (k) => `x${k}`)} } # ${"x".repeat(900_000)}` })],
  [
    /--max-work/,
    (n) => ({ query: `query Q${n} { person(id: 1) { ${"friends { ".repeat(9)} id ${"} ".repeat(9)} } }` }),
  ],
  [/--max-merges/, (n) => ({ query: `query Q${n} { ${"say ".repeat(15_000)} }` })],
  [/--max-depth/, () => ({ query: `${"{ a ".repeat(6000)}${"}".repeat(6000)}` })],
  [
    /--max-answer/,
    () => ({
      query: `query ($t: String) { ${times(900, (k) => `a${k}: say(text: $t)`)} }`,
      variables: { t: "x".repeat(900_000) },
    }),
  ],
  [/--max-body/, () => ({ query: "{ say }".padEnd(3_000_000) })],
];
