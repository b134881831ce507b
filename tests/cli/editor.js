// An editor that talks to `bridge lsp` over the real protocol.
import { pathToFileURL } from "node:url";
import {
  createProtocolConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from "vscode-languageserver-protocol/node";
import { project, until } from "./support.js";

export const at = (line, character) => ({ line, character });
export const span = (line, from, to) => ({ start: at(line, from), end: at(line, to) });

const CAPABILITIES = { textDocument: { rename: { prepareSupport: true } } };

/** `root` is the workspace's folder within the project, or null for none. */
export async function startEditor(t, { files, args = "", capabilities = CAPABILITIES, root = "." } = {}) {
  const folder = project(t, files);
  const server = folder.start(`lsp --stdio ${args}`);
  const { stdout, stdin } = server.child;
  const client = createProtocolConnection(new StreamMessageReader(stdout), new StreamMessageWriter(stdin));
  const uriOf = (name) => pathToFileURL(folder.path(name)).href;
  const [published, messages, registered] = [[], [], []];
  client.onNotification("textDocument/publishDiagnostics", (params) => published.push(params));
  client.onNotification("window/showMessage", ({ message }) => messages.push(message));
  client.onRequest("client/registerCapability", ({ registrations }) => void registered.push(...registrations));
  client.listen();
  t.after(() => client.dispose());
  const initialized = await client.sendRequest("initialize", {
    processId: null,
    rootUri: root && uriOf(root),
    capabilities,
  });
  await client.sendNotification("initialized", {});

  async function open(name, text = folder.read(name)) {
    const uri = uriOf(name);
    let version = 1;
    const notify = (method, document, params) =>
      client.sendNotification(`textDocument/${method}`, { textDocument: { uri, ...document }, ...params });
    const latest = () => published.findLast((each) => each.uri === uri && each.version === version);
    await notify("didOpen", { languageId: "bridge", version, text });
    return {
      uri,
      notify,
      type: (range, typed) => notify("didChange", { version: ++version }, { contentChanges: [{ range, text: typed }] }),
      ask: (method, params) => client.sendRequest(`textDocument/${method}`, { textDocument: { uri }, ...params }),
      diagnostics: async () => (await until(latest, server.log)).diagnostics,
      /** Waits until the diagnostics have just these codes. */
      reports: (...codes) =>
        until(
          () =>
            latest()
              ?.diagnostics.map(({ code }) => code)
              .join() === codes.join(),
          () => JSON.stringify(latest()) + server.log(),
        ),
    };
  }

  return {
    ...server,
    ...folder,
    client,
    capabilities: initialized.capabilities,
    published,
    messages,
    registered,
    uriOf,
    open,
  };
}
