// Does what a page of the manual tells its reader to do, in an empty folder. The words after a block's language say what:
//   sh             run it to its end; with `fails` it must fail, and with `keep` it is a server that goes on running
//   save FILE      write it to the file         shows FILE     the file must hold it
//   edit FILE      apply it as a diff           output         the last command must have printed it
// Only the ports and the folder of the tarballs are replaced. `sh clone` is what has made the tarballs.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { until } from "../cli/support.js";
import { readPage } from "../docs/pages.js";
import { freePort } from "../support/ports.js";
import { scratch, userEnv } from "./projects.js";

function start(cwd, script) {
  const child = spawn("sh", ["-ec", script], { cwd, env: userEnv, detached: true, stdio: ["ignore", "pipe", "pipe"] });
  const started = { child, output: "", closed: once(child, "close") };
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (started.output += chunk));
  return started;
}

export async function followPage(t, path, tarballs) {
  const cwd = join(scratch, "newcomer");
  mkdirSync(cwd);
  const ports = { 4000: await freePort(), 4001: await freePort() };
  let last;

  async function run(script, shouldFail) {
    const command = start(cwd, script);
    const [code] = await command.closed;
    assert.equal(code !== 0, shouldFail, `${script}\n${command.output}`);
    last = { script, output: command.output };
  }

  async function keep(script) {
    const server = start(cwd, script);
    // npx does not pass a signal on, so the whole group gets it.
    t.after(() => server.child.exitCode ?? process.kill(-Number(server.child.pid), "SIGKILL"));
    const url = `http://127.0.0.1:${/--port (\d+)/.exec(script)[1]}/`;
    await until(
      () => fetch(url).catch(() => assert.equal(server.child.exitCode, null, server.output)),
      () => server.output,
    );
  }

  /** A server that watches its files needs a moment, in which a reader would ask again. */
  async function expectOutput(text) {
    const askAgain = () => run(last.script, false).then(() => last.output.includes(text));
    if (last.script.startsWith("curl") && !last.output.includes(text)) await until(askAgain, () => last.output);
    assert.ok(last.output.includes(text), `${last.script}\nprinted:\n${last.output}\nand not:\n${text}`);
  }

  function edit(file, diff) {
    const [before, after] = ["-", "+"].map((sign) =>
      diff
        .split("\n")
        .flatMap((line) => (line[0] === sign ? line.slice(1) : []))
        .join("\n"),
    );
    const text = readFileSync(file, "utf8");
    assert.ok(text.includes(before), `${file} lacks ${before}`);
    writeFileSync(
      file,
      text.replace(before, () => after),
    );
  }

  for (const { info, text: written } of readPage(path).blocks) {
    const [language, action, name = ""] = info;
    const text = written.replace(/\b400[01]\b/g, (port) => ports[port]).replace("/tmp/bridge/", () => `'${tarballs}'/`);
    const file = join(cwd, name);
    if (action === "save") writeFileSync(file, `${text}\n`);
    else if (action === "shows") assert.equal(readFileSync(file, "utf8"), `${text}\n`);
    else if (action === "edit") edit(file, text);
    else if (action === "output") await expectOutput(text);
    else if (action === "keep") await keep(text);
    else if (language !== "sh") assert.fail(`Nothing tells what to do with this block:\n${text}`);
    else if (action !== "clone") await run(text, action === "fails");
  }
}
