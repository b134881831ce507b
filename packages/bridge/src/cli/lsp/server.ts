import type { ToolMap } from "@bridgelang/core";
import { getOrCreate, messageOf } from "@bridgelang/core/internal";
import { BridgeLanguageService, type BridgeCompletion } from "@bridgelang/parser";
import { withLineEndsOf } from "../text.js";
import { Neighbours, pathOf } from "./neighbours.js";
import { CompletionItemKind, DiagnosticSeverity, DiagnosticTag, LSPErrorCodes, ResponseError } from "./protocol.js";
import { TextDocument, TextDocuments, TextDocumentSyncKind } from "./protocol.js";
import type { Connection, ServerCapabilities, TextDocumentIdentifier } from "./protocol.js";
import { encodeTokens, LEGEND } from "./semantic-tokens.js";

const TYPING_PAUSE_MS = 100;

const COMPLETION_KINDS: Record<BridgeCompletion["kind"], CompletionItemKind> = {
  keyword: CompletionItemKind.Keyword,
  variable: CompletionItemKind.Variable,
  function: CompletionItemKind.Function,
  constant: CompletionItemKind.Constant,
  property: CompletionItemKind.Property,
};

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  completionProvider: { triggerCharacters: ["."] },
  hoverProvider: true,
  definitionProvider: true,
  documentFormattingProvider: true,
  semanticTokensProvider: { legend: LEGEND, full: true },
};

export function serveLanguage(connection: Connection, tools: ToolMap | undefined): void {
  const documents = new TextDocuments(TextDocument);
  const services = new Map<string, BridgeLanguageService>();
  const pendingChecks = new Map<string, NodeJS.Timeout>();
  let neighbours = new Neighbours([]);

  /** Nothing, for a file that the editor has not opened. */
  function serviceFor({ uri }: TextDocumentIdentifier): BridgeLanguageService | undefined {
    const document = documents.get(uri);
    if (!document) return undefined;
    const service = getOrCreate(services, uri, () => new BridgeLanguageService({ tools }));
    service.update(document.getText());
    return service;
  }

  async function publish(document: TextDocument): Promise<void> {
    const { uri, version } = document;
    const others = documents.all().filter((other) => other.uri !== uri);
    const open = new Map(others.map((other) => [pathOf(other.uri) ?? other.uri, other.getText()]));
    const found = neighbours.dropDeclared(
      serviceFor(document)!.getDiagnostics(),
      document.getText(),
      pathOf(uri) ?? uri,
      open,
    );
    const diagnostics = found.map(({ code, message, range, severity }) => ({
      code,
      message,
      range,
      source: "bridge",
      severity: severity === "error" ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
      ...(code.startsWith("unused-") && { tags: [DiagnosticTag.Unnecessary] }),
    }));
    await connection.sendDiagnostics({ uri, version, diagnostics });
  }

  function scheduleCheck(document: TextDocument): void {
    const check = (): void => void publish(document).catch((error) => connection.console.error(messageOf(error)));
    clearTimeout(pendingChecks.get(document.uri));
    pendingChecks.set(document.uri, setTimeout(check, TYPING_PAUSE_MS));
  }

  connection.onInitialize(({ capabilities, workspaceFolders, rootUri }) => {
    const folders = workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : []);
    neighbours = new Neighbours(folders.flatMap((uri) => pathOf(uri) ?? []));
    const renameProvider = capabilities.textDocument?.rename?.prepareSupport ? { prepareProvider: true } : true;
    return { capabilities: { ...CAPABILITIES, renameProvider }, serverInfo: { name: "bridge" } };
  });

  documents.onDidChangeContent(({ document }) => scheduleCheck(document));
  // The saved file may declare a const that another one misses.
  documents.onDidSave(() => documents.all().forEach(scheduleCheck));
  documents.onDidClose(({ document: { uri } }) => {
    clearTimeout(pendingChecks.get(uri));
    pendingChecks.delete(uri);
    services.delete(uri);
    void connection.sendDiagnostics({ uri, diagnostics: [] });
  });

  connection.onCompletion(({ textDocument, position }) =>
    serviceFor(textDocument)
      ?.getCompletions(position)
      .map(({ label, kind, detail, range }) => {
        return { label, detail, kind: COMPLETION_KINDS[kind], textEdit: { range, newText: label } };
      }),
  );
  connection.onHover(({ textDocument, position }) => {
    const hover = serviceFor(textDocument)?.getHover(position);
    return hover && { contents: { kind: "markdown", value: hover.contents }, range: hover.range };
  });
  connection.onDefinition(({ textDocument, position }) => {
    const range = serviceFor(textDocument)?.getDefinition(position);
    return range && { uri: textDocument.uri, range };
  });
  connection.onPrepareRename(({ textDocument, position }) => serviceFor(textDocument)?.prepareRename(position));
  connection.onRenameRequest(({ textDocument, position, newName }) => {
    try {
      const edits = serviceFor(textDocument)?.rename(position, newName);
      return edits && { changes: { [textDocument.uri]: edits } };
    } catch (error) {
      return new ResponseError(LSPErrorCodes.RequestFailed, messageOf(error));
    }
  });
  connection.onDocumentFormatting(({ textDocument }) => {
    const text = documents.get(textDocument.uri)?.getText() ?? "";
    const edits = serviceFor(textDocument)?.format();
    // The one edit replaces the whole text.
    return edits
      ?.map(({ range, newText }) => ({ range, newText: withLineEndsOf(text, newText) }))
      .filter(({ newText }) => newText !== text);
  });
  connection.languages.semanticTokens.on(({ textDocument }) =>
    encodeTokens(serviceFor(textDocument)?.getTokens() ?? []),
  );

  documents.listen(connection);
  connection.listen();
}
