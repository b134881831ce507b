import { mkdtempSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { isDeepStrictEqual } from "node:util";
import { Pool } from "undici";
import { BRIDGE, startServer } from "../lib/processes.js";
import { HOSTILE, ordinaryRequest, programOf, rightAnswer, SCHEMA, startService } from "./scenario.js";

const FLAGS =
  "--port=0 --workers=2 --watch --timeout=5000 --context-env=service=SERVICE --context-header=caller=Authorization";
const GIVE_UP_MS = 30_000;
/** A client learns a moment late that its connection has gone. */
const NEWS_OF_DEATH_MS = 500;

/** `bridge serve` with two workers and heaps of 512 MB, its service, and an account of what it got wrong. */
export class Rig {
  wrong = [];
  counts = { ordinary: 0, hostile: 0, reloads: 0, lost: 0, deaths: 0 };
  samples = [];
  /** The last version that every worker has, and the last that was saved. */
  #version = { served: 0, saved: 0 };
  #killedAt = undefined;
  #unanswered = 0;
  #onVerdict = undefined;
  #folder = mkdtempSync(join(tmpdir(), "bridge-soak-"));
  #server;
  #pool;

  async start(sampleMs) {
    writeFileSync(join(this.#folder, "schema.graphql"), SCHEMA);
    this.#save(programOf(0));
    this.service = await startService();
    this.#server = await startServer(BRIDGE, ["serve", "soak.bridge", "--schema=schema.graphql", ...FLAGS.split(" ")], {
      cwd: this.#folder,
      env: { ...process.env, SERVICE: this.service.url, HEAP_SAMPLE_MS: sampleMs },
      execArgv: ["--max-old-space-size=512", "--expose-gc", "--import", new URL("heap.js", import.meta.url).href],
    });
    const { child, url } = this.#server;
    this.#pool = new Pool(url, { headersTimeout: GIVE_UP_MS, bodyTimeout: GIVE_UP_MS });
    createInterface(child.stdout).on("line", (line) =>
      this.samples.push({ ...JSON.parse(line), at: performance.now() }),
    );
    createInterface(child.stderr).on("line", (line) => {
      if (/^Worker \d+ ended/.test(line)) this.counts.deaths++;
      if (/^(Reloaded|Still serving)/.test(line)) this.#onVerdict?.(line);
      if (line.includes("the server goes on")) this.wrong.push(`The server met a stray error: ${line}`);
    });
  }

  #save(text) {
    writeFileSync(join(this.#folder, ".draft"), text);
    renameSync(join(this.#folder, ".draft"), join(this.#folder, "soak.bridge"));
  }

  /** Saves a new version, or a broken one, and waits for the server's word on it. */
  async reload(isBroken) {
    const verdict = new Promise((resolve) => {
      this.#onVerdict = resolve;
      setTimeout(resolve, GIVE_UP_MS, "nothing").unref();
    });
    this.#save(isBroken ? "version 1.6 bridge {" : programOf(++this.#version.saved));
    const said = await verdict;
    if (!said.startsWith(isBroken ? "Still serving" : "Reloaded"))
      this.wrong.push(`Of a reload, the server said ${said}`);
    this.#version.served = this.#version.saved;
    this.counts.reloads++;
  }

  /** False while no worker has made itself known. */
  killWorker() {
    const worker = this.samples.findLast(({ isWorker }) => isWorker);
    if (!worker) return false;
    this.#killedAt = performance.now();
    return process.kill(worker.pid, "SIGKILL");
  }

  /** Undefined for a request that got no answer. */
  async #post(body, caller) {
    const sentAt = performance.now();
    try {
      const headers = { "content-type": "application/json", authorization: `Bearer ${caller}` };
      const reply = await this.#pool.request({ method: "POST", path: "/graphql", headers, body: JSON.stringify(body) });
      return await reply.body.json();
    } catch (error) {
      // node:cluster leaves open the one connection that it was handing to the worker.
      const wasCut = /^(UND_ERR_SOCKET|ECONNRESET|EPIPE)$/.test(error.code);
      const wasStranded = error.code === "UND_ERR_HEADERS_TIMEOUT" && ++this.#unanswered === 1;
      if (sentAt < this.#killedAt + NEWS_OF_DEATH_MS && (wasCut || wasStranded)) this.counts.lost++;
      else this.wrong.push(`Request ${caller} failed: ${error.message}`);
    }
  }

  async askOrdinary(id) {
    const oldest = this.#version.served;
    const answer = await this.#post(ordinaryRequest(id), id);
    this.counts.ordinary++;
    if (!answer) return;
    const { version, ...person } = answer.data?.person ?? {};
    const failures = answer.errors?.map(({ path }) => path?.join(".")) ?? [];
    const isRight =
      isDeepStrictEqual({ person, failures }, rightAnswer(id)) && version >= oldest && version <= this.#version.saved;
    if (!isRight) this.wrong.push(`Request ${id}, sent at version ${oldest}, got ${JSON.stringify(answer)}`);
  }

  async askHostile() {
    const n = this.counts.hostile++;
    const [pattern, make] = HOSTILE[n % HOSTILE.length];
    const answer = await this.#post(make(n), `hostile ${n}`);
    const message = answer?.errors?.[0].message;
    if (answer && !pattern.test(message)) this.wrong.push(`A request for ${String(pattern)} got ${message}`);
  }

  /** Gives the server's exit code after SIGTERM. */
  async stop() {
    await this.#pool?.destroy();
    this.#server?.child.kill("SIGTERM");
    const [code] = (await this.#server?.exited) ?? [];
    this.service?.close();
    rmSync(this.#folder, { recursive: true });
    return code;
  }
}
