import { commands, workspace, type ExtensionContext } from "vscode";
import { LanguageClient } from "vscode-languageclient/node";

// oxlint-disable-next-line typescript/no-redundant-type-constituents -- the lint also runs before this folder's install
let client: LanguageClient | undefined;
let lastRestart = Promise.resolve();

function createClient(context: ExtensionContext): LanguageClient {
  const tools = workspace.getConfiguration("bridge").get<string>("tools");
  const flags = workspace.isTrusted ? (tools ? [`--tools=${tools}`] : []) : ["--untrusted"];
  const server = {
    // The editor's own Node runs the server that ships with the extension, so there is nothing to install.
    command: process.execPath,
    args: [context.asAbsolutePath("dist/server/main.js"), "lsp", ...flags],
    options: { env: { ...process.env, ELECTRON_RUN_AS_NODE: "1" } },
  };
  return new LanguageClient("bridge", "Bridge", server, { documentSelector: [{ language: "bridge" }] });
}

export async function deactivate(): Promise<void> {
  if (client?.isRunning()) await client.dispose();
}

export function activate(context: ExtensionContext): Promise<void> {
  const start = async (): Promise<void> => {
    await deactivate();
    client = createClient(context);
    await client.start();
  };
  // The client shows the user why a start has failed, and a later one may succeed.
  const restart = (): Promise<void> => (lastRestart = lastRestart.then(start).catch(console.error));
  context.subscriptions.push(
    commands.registerCommand("bridge.restart", restart),
    workspace.onDidGrantWorkspaceTrust(restart),
    workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("bridge.tools") && restart()),
  );
  return restart();
}
