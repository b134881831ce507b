import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const ENGINES = ["interpreter", "compiler"];

const BIN = join(root, "packages/bridge/bin/bridge.js");
const { FORCE_COLOR: _, ...plainEnv } = process.env;

export const program = (blocks) => `version 1.5\n\n${blocks.trim()}\n`;

/** Waits for something that another process does. */
export async function until(condition, describe = () => "") {
  for (const deadline = Date.now() + 60_000; Date.now() < deadline; await sleep(10)) {
    const value = await condition();
    if (value) return value;
  }
  throw new Error(`Still not so: ${condition}\n${describe()}`);
}

/** A user's folder, with the packages installed, in which the built command runs. It goes when the test ends. */
export function project(t, files = {}, { isInstalled = true } = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "bridge-cli-")));
  const running = [];
  t.after(async () => {
    for (const { child } of running) child.kill("SIGKILL");
    await Promise.all(running.map(({ exited }) => exited));
    rmSync(folder, { recursive: true, force: true });
  });
  if (isInstalled) symlinkSync(join(root, "tests/node_modules"), join(folder, "node_modules"), "junction");
  const path = (name) => join(folder, name);

  function write(name, contents) {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), contents);
  }

  /** `args` is a list, or words with spaces between. `shell` is a command to run first, such as a ulimit. */
  function start(args, { env, shell, bin = BIN } = {}) {
    const argv = [process.execPath, bin, ...(Array.isArray(args) ? args : args.split(" ").filter(Boolean))];
    const [command, ...rest] = shell ? ["sh", "-c", `${shell}; exec "$@"`, "sh", ...argv] : argv;
    const child = spawn(command, rest, { cwd: folder, env: { ...plainEnv, ...env } });
    const chunks = { stdout: [], stderr: [] };
    for (const name of ["stdout", "stderr"]) child[name].on("data", (chunk) => chunks[name].push(chunk));
    const output = (name) => Buffer.concat(chunks[name]).toString();
    const exited = once(child, "close").then(([code]) => ({
      code,
      stdout: output("stdout"),
      stderr: output("stderr"),
    }));
    const log = () => output("stderr");
    const logged = (pattern) => until(() => pattern.exec(log()), log);
    running.push({ child, exited });
    return { child, exited, log, logged };
  }

  function bridge(args, { stdin, ...options } = {}) {
    const { child, exited } = start(args, options);
    child.stdin.on("error", () => {}).end(stdin);
    return exited;
  }

  async function serve(args, options) {
    const server = start(`serve ${args} --port 0`, options);
    const hasStarted = () => /Listening on (\S+)\n/.exec(server.log());
    await until(() => hasStarted() || server.child.exitCode !== null, server.log);
    if (!hasStarted()) throw new Error(`The server did not start:\n${(await server.exited).stderr}`);
    const url = hasStarted()[1];
    async function call(target, init) {
      const response = await fetch(url + target, init);
      const text = await response.text();
      return { status: response.status, headers: response.headers, body: text && JSON.parse(text) };
    }
    function post(target, body, { headers, ...init } = {}) {
      const sent = { "content-type": "application/json", ...headers };
      return call(target, { method: "POST", headers: sent, body: JSON.stringify(body), ...init });
    }
    return { ...server, url, call, post };
  }

  for (const [name, contents] of Object.entries(files)) write(name, contents);
  return { path, write, read: (name, encoding = "utf8") => readFileSync(path(name), encoding), start, bridge, serve };
}
