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
