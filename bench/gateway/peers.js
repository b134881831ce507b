// node peers.js NAME: the library's API in another server.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";

const { SERVICE } = process.env;
const read = (name) => readFileSync(new URL(name, import.meta.url), "utf8");
const typeDefs = read("schema.graphql");

async function member(get, id) {
  const person = get(`/members/${id}`);
  const branch = person
    .then(({ branchId }) => get(`/branches/${branchId}`))
    .then(
      ({ town }) => town,
      () => null,
    );
  const [{ name }, town, loans] = await Promise.all([person, branch, get(`/loans/${id}`)]);
  return { name, branch: town, loans: loans.map((loan) => ({ book: loan.book_title, fine: loan.days_late / 4 })) };
}

const resolvers = {
  Query: {
    motto: () => "Read more",
    books: (_, { shelf }, { get }) => get(`/shelves/${encodeURIComponent(shelf)}`),
    member: (_, { id }, { get }) => member(get, id),
  },
  Book: { author: ({ authorId }, _, { get, authors }) => (authors[authorId] ??= get(`/authors/${authorId}`)) },
};

async function contextsOverUndici() {
  const pool = new (await import("undici")).Pool(SERVICE);
  return ({ authorization }) => ({
    authors: [],
    async get(path) {
      const reply = await pool.request({ path, method: "GET", headers: { authorization } });
      if (reply.statusCode === 200) return reply.body.json();
      await reply.body.dump();
      throw new Error(`${path} gave ${reply.statusCode}`);
    },
  });
}

async function listen(handler) {
  const server = createServer({ keepAliveTimeout: 600_000 }, handler).listen(0, "127.0.0.1");
  await once(server, "listening");
  return `http://127.0.0.1:${server.address().port}`;
}

const PEERS = {
  /** As lean as it gets: no validation, limits, timeouts or handling of errors. */
  async tuned() {
    const [{ parse }, { compileQuery }, { createSchema }] = await Promise.all(
      ["graphql", "graphql-jit", "graphql-yoga"].map((name) => import(name)),
    );
    const schema = createSchema({ typeDefs, resolvers });
    const contextOf = await contextsOverUndici();
    const known = new Map();
    function execute({ query, variables }, context) {
      let compiled = known.get(query);
      if (!compiled) known.set(query, (compiled = compileQuery(schema, parse(query))));
      return compiled.query(null, context, variables);
    }
    return listen((request, response) => {
      const chunks = [];
      request.on("data", (chunk) => chunks.push(chunk));
      request.on("end", async () => {
        const [given, context] = [JSON.parse(chunks.join("")), contextOf(request.headers)];
        const text = JSON.stringify(
          await (request.url === "/graphql" ? execute(given, context) : member((path) => context.get(path), given.id)),
        );
        response
          .writeHead(200, { "content-type": "application/json", "content-length": Buffer.byteLength(text) })
          .end(text);
      });
    });
  },

  async mercurius() {
    const [{ default: fastify }, { default: mercurius }] = await Promise.all([import("fastify"), import("mercurius")]);
    const contextOf = await contextsOverUndici();
    const app = fastify({ keepAliveTimeout: 600_000 });
    await app.register(mercurius, {
      schema: typeDefs,
      resolvers,
      jit: 1,
      context: ({ headers }) => contextOf(headers),
    });
    return app.listen({ port: 0, host: "127.0.0.1" });
  },

  async yoga() {
    const { createSchema, createYoga } = await import("graphql-yoga");
    const context = ({ request }) => ({
      authors: [],
      async get(path) {
        const reply = await fetch(SERVICE + path, { headers: { authorization: request.headers.get("authorization") } });
        if (reply.ok) return reply.json();
        throw new Error(`${path} gave ${reply.status}`);
      },
    });
    return listen(createYoga({ schema: createSchema({ typeDefs, resolvers }), context }));
  },

  async bridgeInYoga() {
    const { createSchema, createYoga } = await import("graphql-yoga");
    const { bridgeTransform, parseBridge } = await import("@bridgelang/bridge");
    const schema = bridgeTransform(createSchema({ typeDefs }), parseBridge(read("library.bridge")), {
      contextMapper: ({ request }) => ({ service: SERVICE, credential: request.headers.get("authorization") }),
    });
    return listen(createYoga({ schema }));
  },
};

console.error(`Listening on ${await PEERS[process.argv[2]]()}`);
