export {
  CompletionItemKind,
  CompletionItemTag,
  createConnection,
  DiagnosticSeverity,
  DiagnosticTag,
  DidChangeWatchedFilesNotification,
  LSPErrorCodes,
  MessageType,
  ResponseError,
  SemanticTokensBuilder,
  ShowMessageNotification,
  TextDocuments,
  TextDocumentSyncKind,
} from "vscode-languageserver/node";
export type {
  ClientCapabilities,
  CompletionItem,
  Connection,
  Diagnostic,
  Hover,
  Location,
  SemanticTokens,
  SemanticTokensLegend,
  ServerCapabilities,
  SignatureHelp,
  TextDocumentIdentifier,
} from "vscode-languageserver/node";
export { TextDocument } from "vscode-languageserver-textdocument";
