import { spawn } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { build } from "esbuild";
import { userEnv } from "../packaging/projects.js";

/** Starts a server that prints its port as a line of JSON. */
function start(project, runtime, args) {
  const env = { ...userEnv, DENO_NO_UPDATE_CHECK: "1", DENO_DIR: join(project, ".deno"), DO_NOT_TRACK: "1" };
  const binary = join(import.meta.dirname, "binaries/node_modules/.bin", runtime);
  // In a group of its own, since the command may be a wrapper around the real one.
  const child = spawn(binary, args, { cwd: project, env, detached: true, stdio: ["ignore", "pipe", "inherit"] });
  const stop = () => child.exitCode === null && process.kill(-Number(child.pid), "SIGKILL");
  return new Promise((resolve, reject) => {
    child.on("error", reject).on("exit", (code) => reject(new Error(`${runtime} ended with code ${code}`)));
    createInterface(child.stdout).once("line", (line) =>
      resolve({ url: `http://127.0.0.1:${JSON.parse(line).port}`, stop }),
    );
  });
}

async function workerd(project, app, { date, flags = [] }) {
  await build({
    entryPoints: [join(project, app)],
    outfile: join(project, "worker.bundle.js"),
    bundle: true,
    format: "esm",
    platform: "browser",
    conditions: ["workerd", "worker"],
  });
  const config = `
    using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (
      services = [
        (name = "app", worker = (
          modules = [(name = "worker.js", esModule = embed "worker.bundle.js")],
          compatibilityDate = "${date}",
          compatibilityFlags = ${JSON.stringify(flags)},
          globalOutbound = "loopback",
        )),
        (name = "loopback", network = (allow = ["127.0.0.1/32"])),
      ],
      sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "app")],
    );`;
  writeFileSync(join(project, "workerd.capnp"), config);
  return start(project, "workerd", ["serve", "workerd.capnp", "--control-fd=1"]);
}

/** Each `launch(project, app)` gives `{ url, stop }`. */
export const RUNTIMES = {
  // The first has no `process` and no eval at all; the second has a `process`, and eval while the module loads.
  "workerd, 2024": { allowsEval: false, launch: (...args) => workerd(...args, { date: "2024-01-01" }) },
  "workerd with nodejs_compat, 2026": {
    allowsEval: false,
    launch: (...args) => workerd(...args, { date: "2026-01-01", flags: ["nodejs_compat"] }),
  },
  Bun: { allowsEval: true, launch: (project, app) => start(project, "bun", ["--no-install", "serve.js", app]) },
  Deno: {
    allowsEval: true,
    launch: (project, app) =>
      start(project, "deno", [
        "run",
        "--no-prompt",
        "--allow-net=127.0.0.1",
        "--allow-read=.",
        "--allow-env=NODE_ENV",
        "serve.js",
        app,
      ]),
  },
};
