// Bundled by itself, so that the other commands do not have to read it.

export {
  CompletionItemKind,
  createConnection,
  DiagnosticSeverity,
  DiagnosticTag,
  LSPErrorCodes,
  ResponseError,
  SemanticTokensBuilder,
  TextDocuments,
  TextDocumentSyncKind,
} from "vscode-languageserver/node";
export type {
  Connection,
  SemanticTokens,
  SemanticTokensLegend,
  ServerCapabilities,
  TextDocumentIdentifier,
} from "vscode-languageserver/node";
export { TextDocument } from "vscode-languageserver-textdocument";
