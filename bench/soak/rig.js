import { fork } from "node:child_process";
import { once } from "node:events";
import { isDeepStrictEqual } from "node:util";
import { QUERY, rightAnswer, startUpstream } from "./upstream.js";

const GIVE_UP_MS = 60_000;

async function answerOf(url, id) {
  const reply = await fetch(url, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify({ query: QUERY, variables: { id } }),
    signal: AbortSignal.timeout(GIVE_UP_MS),
  });
  const { data, errors = [] } = await reply.json();
  return { data, failures: errors.map(({ path }) => path?.join(".")) };
}

/** Starts the example server and its services. */
export async function startRig({ hangs, toolTimeoutMs }) {
  const upstream = await startUpstream({ hangs });
  const options = JSON.stringify({ urls: upstream.urls, toolTimeoutMs });
  const server = fork(new URL("server.js", import.meta.url), [options], { execArgv: ["--expose-gc"] });
  const exited = new AbortController();
  server.on("exit", (code) => exited.abort(new Error(`The example server exited with ${code}`)));
  const nextMessage = async () => (await once(server, "message", { signal: exited.signal }))[0];
  const url = await nextMessage();

  return {
    calls: upstream.calls,
    /** Makes request number `id`, and describes what is wrong with its answer, if anything is. */
    async check(id) {
      const answer = await answerOf(url, id).catch((error) => String(error));
      if (!isDeepStrictEqual(answer, rightAnswer(id))) return `Request ${id} got ${JSON.stringify(answer)}`;
    },
    heapUsed() {
      server.send("heap");
      return nextMessage();
    },
    close() {
      if (server.connected) server.disconnect();
      return upstream.close();
    },
  };
}
