import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import type { Listening } from "./listen.js";

const COMMAND = fileURLToPath(new URL("../bin/bridge.js", import.meta.resolve("@bridgelang/bridge")));

interface ServeOptions {
  cwd: string;
  env: Record<string, string>;
  path: string;
}

/** Runs `bridge serve`, and gives the address of `path` on it. What it logs is shown only if it does not start. */
export function bridgeServe(args: string[], { cwd, env, path }: ServeOptions): Promise<Listening> {
  const child = spawn(process.execPath, [COMMAND, "serve", ...args], { cwd, env: { ...process.env, ...env } });
  const exited = once(child, "close");
  async function close(): Promise<void> {
    child.kill();
    await exited;
  }
  return new Promise((resolve, reject) => {
    let printed = "";
    const read = (chunk: Buffer): void => {
      const origin = /(http:\/\/127\.0\.0\.1:\d+)\D/.exec((printed += chunk.toString()))?.[1];
      if (origin) resolve({ url: origin + path, close });
    };
    child.stdout.on("data", read);
    child.stderr.on("data", read);
    exited.then(() => reject(new Error(`bridge serve has stopped:\n${printed}`)), reject);
  });
}
