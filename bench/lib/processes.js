import { fork } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";

export const BRIDGE = fileURLToPath(new URL("../../packages/bridge/bin/bridge.js", import.meta.url));

/** Runs a script that says "Listening on URL" on standard error, and gives its process and that URL. */
export async function startServer(script, args, options) {
  const child = fork(script, args, { ...options, stdio: ["ignore", "pipe", "pipe", "ipc"] });
  const kill = () => child.kill("SIGKILL");
  process.on("exit", kill);
  const exited = once(child, "exit").finally(() => process.off("exit", kill));
  let said = "";
  const url = await new Promise((resolve, reject) => {
    const listen = (text) => {
      const [, found] = /Listening on (\S+)\n/.exec((said += text)) ?? [];
      if (!found) return;
      child.stderr.off("data", listen).resume();
      resolve(found);
    };
    child.stderr.setEncoding("utf8").on("data", listen);
    void exited.then(() => reject(new Error(`${script} ended as it started:\n${said}`)));
  });
  return { child, url, exited, stop: () => (kill(), exited) };
}
