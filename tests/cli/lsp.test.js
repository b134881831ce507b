import assert from "node:assert/strict";
import { test } from "node:test";
import { at, span, startEditor } from "./editor.js";
import { FILES } from "./fixtures.js";
import { until } from "./support.js";

const SOURCE = `version 1.5

bridge Query.a {
  with std.str.trim as clean

  output.a <- "😀 {clean:input.a}"
}
`;

/** An editor with one file open. */
async function edit(t, text, options) {
  const editor = await startEditor(t, options);
  return { ...editor, ...(await editor.open("open.bridge", text)) };
}

test("diagnostics follow the typing, and go when the file is closed", async (t) => {
  const { diagnostics, type, notify, published } = await edit(t, SOURCE);
  assert.deepEqual(await diagnostics(), []);
  await type(span(5, 19, 24), "claen");
  const error = (await diagnostics()).find(({ severity }) => severity === 1);
  assert.deepEqual(error.range, span(5, 19, 24));
  assert.match(error.message, /Did you mean "clean"/);
  await type(span(5, 19, 25), "");
  const [{ code, severity, tags }, ...others] = await diagnostics();
  assert.deepEqual([code, severity, tags, others], ["unused-handle", 2, [1], []]);
  await notify("didClose");
  await until(() => published.at(-1).diagnostics.length === 0);
});

test("hover, definition, rename and semantic tokens", async (t) => {
  const { ask, uri, capabilities } = await edit(t, SOURCE);
  const position = at(5, 20);
  const [declared, used] = [span(3, 23, 28), span(5, 19, 24)];
  assert.match((await ask("hover", { position })).contents.value, /std\.str\.trim/);
  assert.deepEqual(await ask("definition", { position }), { uri, range: declared });
  assert.deepEqual(await ask("prepareRename", { position }), { range: used, placeholder: "clean" });
  const edits = [declared, used].map((range) => ({ range, newText: "tidy" }));
  assert.deepEqual(await ask("rename", { position, newName: "tidy" }), { changes: { [uri]: edits } });
  await assert.rejects(ask("rename", { position, newName: "catch" }), { code: -32803, message: /catch/ });
  assert.equal(await ask("hover", { position: at(99, 0) }), null);
  assert.equal(await ask("hover", { position, textDocument: { uri: "untitled:other" } }), null);

  const { tokenTypes } = capabilities.semanticTokensProvider.legend;
  const { data } = await ask("semanticTokens/full");
  assert.deepEqual(data.slice(0, 10), [
    0,
    0,
    7,
    tokenTypes.indexOf("keyword"),
    0,
    0,
    8,
    3,
    tokenTypes.indexOf("number"),
    0,
  ]);
});

test("completion offers std, and the host's tools with --tools", async (t) => {
  const files = { "tools.mjs": `${FILES["tools.mjs"]}\nconsole.log("not a protocol message");` };
  const { ask, type, diagnostics } = await edit(t, SOURCE, { files, args: "--tools tools.mjs" });
  await type(span(3, 7, 19), "pric");
  const items = await ask("completion", { position: at(3, 11) });
  assert.deepEqual(items.find(({ label }) => label === "prices").textEdit, {
    range: span(3, 7, 11),
    newText: "prices",
  });
  assert.ok(items.some(({ label }) => label === "std.httpCall"));
  assert.match((await diagnostics())[0].message, /No tool found for "pric"/);
});

test("a hover is Markdown only for a client that takes it", async (t) => {
  const text = 'version 1.6\nconst k = "`a` \\\\[b]"\nbridge Query.a { output <- str.trim(const.k) }';
  const capabilities = { textDocument: { hover: { contentFormat: ["markdown", "plaintext"] } } };
  const [plain, rich] = await Promise.all([edit(t, text), edit(t, text, { capabilities })]);
  const hover = async ({ ask }, position) => (await ask("hover", { position })).contents;
  assert.deepEqual(await hover(plain, at(1, 6)), { kind: "plaintext", value: text.split("\n")[1] });
  assert.match((await hover(plain, at(2, 29))).value, /^std\.str\.trim\n\n[^`]*- in: [^`]*$/);
  const { kind, value } = await hover(rich, at(2, 29));
  assert.deepEqual([kind, value.split("\n")[0]], ["markdown", "```bridge"]);
});

test("signature help follows the typing of a call", async (t) => {
  const signatureInformation = { parameterInformation: { labelOffsetSupport: true } };
  const capabilities = { textDocument: { signatureHelp: { signatureInformation } } };
  const { ask, type } = await edit(t, "version 1.6 define d {\n.a <- str.split(\n}", { capabilities });
  async function activeAt(position) {
    const { signatures, activeParameter } = await ask("signatureHelp", { position });
    return signatures[0].label.slice(...signatures[0].parameters[activeParameter].label);
  }
  assert.equal(await activeAt(at(1, 16)), "in:");
  await type(span(1, 16, 16), "input, separator: ");
  assert.equal(await activeAt(at(1, 34)), "separator:");
  assert.equal(await ask("signatureHelp", { position: at(1, 3) }), null);
});

test("formatting rewrites the file, unless it is broken", async (t) => {
  const { ask, type } = await edit(t, SOURCE.replace(" <- ", "<-").replaceAll("\n", "\r\n"));
  const options = { tabSize: 2, insertSpaces: true };
  const [{ newText }] = await ask("formatting", { options });
  assert.equal(newText, SOURCE.replaceAll("\n", "\r\n"));
  await type(span(6, 0, 1), "");
  assert.deepEqual(await ask("formatting", { options }), []);
});

test("a const from another file of the workspace is known", async (t) => {
  const text = "version 1.5\nbridge Query.a {\n  output.a <- const.rate\n  output.b <- const.absent\n}";
  const { diagnostics } = await edit(t, text, { files: { "shared/b.bridge": "version 1.5 const rate = 1" } });
  assert.deepEqual(
    (await diagnostics()).map(({ code, range }) => [code, range.start.line]),
    [["unknown-const", 3]],
  );
});

test("it exits with 0 after a shutdown, and also when the editor vanishes", async (t) => {
  const [polite, abrupt] = await Promise.all([edit(t, SOURCE), edit(t, SOURCE)]);
  await polite.client.sendRequest("shutdown");
  await polite.client.sendNotification("exit");
  abrupt.child.stdin.end();
  assert.deepEqual([(await polite.exited).code, (await abrupt.exited).code], [0, 1]);
});
