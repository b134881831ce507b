import { fork } from "node:child_process";
import { once } from "node:events";
import { createHttpCall, executeBridge, parseBridge, std } from "@bridgelang/bridge";
import { createNodeHttpCall } from "@bridgelang/bridge/node";
import { Agent, request } from "undici";

const MOST_OVER_BARE = 1.15;
const MOST_FOR_A_HIT = 0.33;

export async function withUpstream(use) {
  const child = fork(new URL("upstream.js", import.meta.url), { execArgv: [] });
  try {
    return await use((await once(child, "message"))[0]);
  } finally {
    child.kill();
  }
}

const document = parseBridge(`version 1.6
  tool api from std.httpCall { .baseUrl <- context.origin .headers.Authorization <- context.token }
  bridge Query.one { output <- api(path: input.path) }
  bridge Query.pages {
    with api
    api.path = /pages
    api.pages <- input.size
    api.http.pages = { "by": "cursor", "items": "items", "next": "next", "param": "page", "maxPages": 100000 }
    output <- api.length
  }
  bridge Query.keys {
    alias users <- input.ids[] as id => api(path: "/batch", id: id, http: { batch: { param: "id", key: "id" } })
    output <- users.length
  }`);

const dispatcher = new Agent();

const TRANSPORTS = {
  fetch: { create: createHttpCall, bare: async (url, headers) => (await fetch(url, { headers })).json() },
  undici: {
    create: createNodeHttpCall,
    bare: async (url, headers) => (await request(url, { headers, dispatcher })).body.json(),
  },
};

function runnerOn(httpCall, origin) {
  const tools = { std: { ...std, httpCall } };
  return async (operation, input, token = "Bearer a") =>
    (await executeBridge({ document, operation, input, tools, context: { origin, token }, toolTimeoutMs: 600_000 }))
      .data;
}

/** Each call has a path and a caller of its own, so nothing is shared. That of a hit has one of 100. */
function raceFor(origin, transport, [size, folder]) {
  const { create, bare } = TRANSPORTS[transport];
  const httpCall = create();
  const run = runnerOn(httpCall, origin);
  const cached = create();
  const inputOf = (n, cache) => ({
    baseUrl: origin,
    path: `${folder}/${n}`,
    headers: { Authorization: `Bearer ${n}` },
    cache,
  });
  return {
    name: `${transport}-${size}`,
    inputs: [0],
    contenders: [
      { name: `bare ${transport}`, run: (n) => bare(`${origin}${folder}/${n}`, { authorization: `Bearer ${n}` }) },
      { name: "httpCall", run: (n) => httpCall(inputOf(n)), target: MOST_OVER_BARE },
      { name: "a whole run of a bridge", run: (n) => run("Query.one", { path: `${folder}/${n}` }, `Bearer ${n}`) },
      {
        name: "a hit in memory",
        run: (n) => cached(inputOf(n % 100, 600)),
        against: "httpCall",
        target: MOST_FOR_A_HIT,
      },
    ],
  };
}

/** Of 100 bytes, and of 20 kB. */
const REPLIES = Object.entries({ short: "/user", long: "/users" });

export const racesFor = (origin) =>
  Object.keys(TRANSPORTS).flatMap((transport) => REPLIES.map((reply) => raceFor(origin, transport, reply)));

/** Each reads `size` pages or keys in one run, and gives how many rows it got. */
export function listReadersFor(origin) {
  const run = runnerOn(createNodeHttpCall(), origin);
  return {
    pages: (size) => run("Query.pages", { size }),
    keys: (size) => run("Query.keys", { ids: Array.from({ length: size }, (_, id) => id) }),
  };
}
