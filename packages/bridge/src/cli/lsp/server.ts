import { messageOf } from "@bridgelang/core/internal";
import type { FileRange, FileService } from "@bridgelang/parser/internal";
import { withLineEndsOf } from "../text.js";
import { encodeCompletion, encodeDiagnostic, encodeHover, encodeSignature } from "./answers.js";
import { Projects, type ProjectOptions } from "./projects.js";
import { DidChangeWatchedFilesNotification, LSPErrorCodes, MessageType, ResponseError } from "./protocol.js";
import { ShowMessageNotification, TextDocument, TextDocuments, TextDocumentSyncKind } from "./protocol.js";
import type {
  ClientCapabilities,
  Connection,
  Location,
  ServerCapabilities,
  TextDocumentIdentifier,
} from "./protocol.js";
import { encodeTokens, LEGEND } from "./semantic-tokens.js";
import { pathOf, Workspace } from "./workspace.js";

const TYPING_PAUSE_MS = 100;
/** The other open files may use what was typed, but can wait longer to hear of it. */
const SIBLING_PAUSE_MS = 400;
const WATCHED_FILES = "**/*.{bridge,json,yaml,yml,graphql,graphqls,gql}";

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  completionProvider: { triggerCharacters: [".", "/"] },
  signatureHelpProvider: { triggerCharacters: ["(", ","] },
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  documentFormattingProvider: true,
  semanticTokensProvider: { legend: LEGEND, full: true },
};

export function serveLanguage(connection: Connection, options: ProjectOptions): void {
  const documents = new TextDocuments(TextDocument);
  const workspace = new Workspace(documents);
  const projects = new Projects(options, (message) => {
    void connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Warning, message });
  });
  const pendingChecks = new Map<string, NodeJS.Timeout>();
  let client: ClientCapabilities = {};

  /** Gives nothing for a file that the editor does not have open. */
  async function ask<Answer>(
    { uri }: TextDocumentIdentifier,
    question: (service: FileService, document: TextDocument) => Answer,
  ): Promise<Answer | undefined> {
    const project = await projects.around(uri);
    const document = documents.get(uri);
    return document && question(workspace.serviceFor(document, project), document);
  }

  function scheduleCheck(uri: string, pause: number): void {
    const publish = (service: FileService, { version }: TextDocument): Promise<void> =>
      connection.sendDiagnostics({ uri, version, diagnostics: service.diagnostics().map(encodeDiagnostic) });
    const check = (): void => void ask({ uri }, publish).catch((error) => connection.console.error(messageOf(error)));
    clearTimeout(pendingChecks.get(uri));
    pendingChecks.set(uri, setTimeout(check, pause));
  }

  function checkAll(typedIn?: string): void {
    for (const uri of documents.keys())
      scheduleCheck(uri, typedIn && uri !== typedIn ? SIBLING_PAUSE_MS : TYPING_PAUSE_MS);
  }

  function onFilesChanged(): void {
    workspace.forgetListings();
    checkAll();
  }

  const foldersOf = (folders: { uri: string }[]): string[] => folders.flatMap(({ uri }) => pathOf(uri) ?? []);
  const locationOf = ({ filename, range }: FileRange): Location => ({ uri: workspace.uriOf(filename!), range });

  connection.onInitialize(({ capabilities, workspaceFolders, rootUri }) => {
    client = capabilities;
    workspace.folders = foldersOf(workspaceFolders ?? (rootUri ? [{ uri: rootUri }] : []));
    const renameProvider = client.textDocument?.rename?.prepareSupport ? { prepareProvider: true } : true;
    const workspaceFeatures = { workspaceFolders: { supported: true, changeNotifications: true } };
    return {
      capabilities: { ...CAPABILITIES, renameProvider, workspace: workspaceFeatures },
      serverInfo: { name: "bridge" },
    };
  });
  connection.onInitialized(() => {
    if (client.workspace?.workspaceFolders) {
      connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
        workspace.folders = [
          ...workspace.folders.filter((folder) => !foldersOf(removed).includes(folder)),
          ...foldersOf(added),
        ];
        onFilesChanged();
      });
    }
    if (!client.workspace?.didChangeWatchedFiles?.dynamicRegistration) return;
    const watching = connection.client.register(DidChangeWatchedFilesNotification.type, {
      watchers: [{ globPattern: WATCHED_FILES }],
    });
    watching.catch((error) => connection.console.error(messageOf(error)));
  });

  connection.onDidChangeWatchedFiles(onFilesChanged);
  documents.onDidSave(onFilesChanged);
  documents.onDidOpen(() => workspace.forgetListings());
  documents.onDidChangeContent(({ document }) => checkAll(document.uri));
  documents.onDidClose(({ document: { uri } }) => {
    clearTimeout(pendingChecks.get(uri));
    pendingChecks.delete(uri);
    void connection.sendDiagnostics({ uri, diagnostics: [] });
    onFilesChanged();
  });

  connection.onCompletion(({ textDocument, position, context }) =>
    ask(textDocument, (service) => {
      // A slash asks for routes, not for what may follow a division.
      const isWanted = ({ kind }: { kind: string }): boolean =>
        context?.triggerCharacter !== "/" || kind === "constant";
      return service.completions(position).filter(isWanted).map(encodeCompletion);
    }),
  );
  connection.onSignatureHelp(async ({ textDocument, position }) => {
    const signature = await ask(textDocument, (service) => service.signature(position));
    const { parameterInformation } = client.textDocument?.signatureHelp?.signatureInformation ?? {};
    return signature && encodeSignature(signature, parameterInformation?.labelOffsetSupport ?? false);
  });
  connection.onHover(async ({ textDocument, position }) => {
    const hover = await ask(textDocument, (service) => service.hover(position));
    return hover && encodeHover(hover, client.textDocument?.hover?.contentFormat?.includes("markdown") ?? false);
  });
  connection.onDefinition(async ({ textDocument, position }) => {
    const found = await ask(textDocument, (service) => service.definition(position));
    return found && locationOf(found);
  });
  connection.onReferences(({ textDocument, position, context }) => {
    workspace.forgetListings();
    return ask(textDocument, (service) => service.references(position, context.includeDeclaration).map(locationOf));
  });
  connection.onPrepareRename(({ textDocument, position }) =>
    ask(textDocument, (service) => service.prepareRename(position)),
  );
  connection.onRenameRequest(async ({ textDocument, position, newName }) => {
    // A file that was missed would keep the old name.
    workspace.forgetListings();
    try {
      const edits = await ask(textDocument, (service) => service.rename(position, newName));
      return (
        edits && {
          changes: Object.fromEntries([...edits].map(([{ filename }, inFile]) => [workspace.uriOf(filename!), inFile])),
        }
      );
    } catch (error) {
      return new ResponseError(LSPErrorCodes.RequestFailed, messageOf(error));
    }
  });
  connection.onDocumentFormatting(({ textDocument }) =>
    ask(textDocument, (service, document) => {
      const text = document.getText();
      // The one edit replaces the whole text.
      const edits = service.format().map(({ range, newText }) => ({ range, newText: withLineEndsOf(text, newText) }));
      return edits.filter(({ newText }) => newText !== text);
    }),
  );
  connection.languages.semanticTokens.on(async ({ textDocument }) =>
    encodeTokens((await ask(textDocument, (service) => service.tokens())) ?? []),
  );

  documents.listen(connection);
  connection.listen();
}
