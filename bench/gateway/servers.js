import assert from "node:assert/strict";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { Pool } from "undici";
import { BRIDGE, startServer } from "../lib/processes.js";

const here = (name) => fileURLToPath(new URL(name, import.meta.url));

const SERVE = [
  "serve",
  here("library.bridge"),
  "--port=0",
  "--context-env=service=SERVICE",
  "--context-header=credential=Authorization",
];
const peer = (name) => [here("peers.js"), [name]];

/** The first is the baseline. */
const CONTENDERS = [
  { name: "tuned by hand", command: peer("tuned"), paths: ["/graphql", "/Query.member"] },
  { name: "bridge serve", command: [BRIDGE, [...SERVE, "--schema", here("schema.graphql")]], paths: ["/graphql"] },
  { name: "bridge serve", command: [BRIDGE, SERVE], paths: ["/Query.member"] },
  { name: "Mercurius by hand", command: peer("mercurius"), paths: ["/graphql"] },
  { name: "Yoga by hand", command: peer("yoga"), paths: ["/graphql"] },
  { name: "Bridge in Yoga", command: peer("bridgeInYoga"), paths: ["/graphql"] },
];

let callers = 0;

async function launch({ name, command, paths }, env) {
  const { child, url, stop } = await startServer(...command, {
    env,
    execArgv: ["--import", new URL("processor-time.js", import.meta.url).href],
  });
  const pool = new Pool(url);
  return {
    name,
    paths,
    /** No two requests have the same credential, so no server can share a call between them. */
    async ask({ path, body }, n) {
      const headers = { "content-type": "application/json", authorization: `Bearer ${++callers}` };
      const reply = await pool.request({ method: "POST", path, headers, body: JSON.stringify(body(n)) });
      const text = await reply.body.text();
      if (reply.statusCode !== 200 || text.includes('"errors"'))
        throw new Error(`${name} answered ${text.slice(0, 300)}`);
      return text;
    },
    async processorMs() {
      child.send("time");
      return (await once(child, "message"))[0];
    },
    stop: () => pool.destroy().then(stop),
  };
}

/** Starts the service and every server, and gives `use` the servers. */
export async function withServers(use) {
  const service = await startServer(here("service.js"), [], { execArgv: [] });
  const servers = [];
  try {
    for (const contender of CONTENDERS)
      servers.push(await launch(contender, { ...process.env, NODE_ENV: "production", SERVICE: service.url }));
    return await use(servers);
  } finally {
    await Promise.all([service, ...servers].map(({ stop }) => stop()));
  }
}

/** The servers that take the workload, once all have given the baseline's answers. */
export async function agreeingOn(workload, servers) {
  const taking = servers.filter(({ paths }) => paths.includes(workload.path));
  for (const n of [0, 1, 2]) {
    const [expected, ...others] = await Promise.all(
      taking.map(async (server) => JSON.parse(await server.ask(workload, n))),
    );
    others.forEach((answer, index) =>
      assert.deepEqual(answer, expected, `On ${workload.name}, ${taking[index + 1].name} disagrees`),
    );
  }
  return taking;
}
