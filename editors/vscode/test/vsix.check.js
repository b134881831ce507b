// Not named *.test.js, because it needs the package that `npm run vscode` builds before running it.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { after, test } from "node:test";
import { unzipSync } from "fflate";
import { createProtocolConnection } from "vscode-languageserver-protocol/node";

const folder = mkdtempSync(join(tmpdir(), "bridge-vsix-"));
after(() => rmSync(folder, { recursive: true, force: true }));
for (const [name, bytes] of Object.entries(unzipSync(readFileSync("bridge.vsix")))) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), bytes);
}
const installed = (path) => join(folder, "extension", path);

test("the package holds each file that its manifest names", () => {
  const { main, contributes } = JSON.parse(readFileSync(installed("package.json"), "utf8"));
  for (const path of [
    main,
    ...contributes.grammars.map((grammar) => grammar.path),
    contributes.languages[0].configuration,
  ]) {
    assert.ok(existsSync(installed(path)), path);
  }
});

test("its language server works with nothing else installed", { timeout: 60_000 }, async (t) => {
  const server = spawn(process.execPath, [installed("dist/server/main.js"), "lsp"], {
    stdio: ["pipe", "pipe", "inherit"],
  });
  const client = createProtocolConnection(server.stdout, server.stdin);
  t.after(() => {
    client.dispose();
    server.kill();
  });
  const published = new Promise((resolve) => client.onNotification("textDocument/publishDiagnostics", resolve));
  client.listen();
  await client.sendRequest("initialize", { processId: null, rootUri: null, capabilities: {} });
  const text = "version 1.5 bridge Query.a { output <- inptu }";
  await client.sendNotification("textDocument/didOpen", {
    textDocument: { uri: "untitled:1", languageId: "bridge", version: 1, text },
  });
  assert.match((await published).diagnostics[0].message, /Did you mean "input"/);
});
