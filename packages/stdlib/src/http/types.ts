import type { Caller } from "./caller.js";

/** An http or https URL, without credentials or a fragment. Its three parts in a row are the whole of it. */
export interface Address {
  origin: string;
  path: string;
  /** Empty, or with its question mark. */
  query: string;
}

export type ArrayStyle = "repeat" | "comma" | "brackets";
export type ReplyFormat = "json" | "text" | "lines" | "bytes" | "base64";

export interface BatchSettings {
  param: string;
  key: string[];
  items: string[];
  many: boolean;
  max: number;
  /** Whether this call stands for several, and so `param` holds the list of their values. */
  isMerged: boolean;
}

export interface PageSettings {
  by: "link" | "url" | "cursor" | "page" | "offset";
  items: string[];
  next: string[];
  param: string;
  start: number;
  limit: number;
  maxPages: number;
}

export interface OAuthClient {
  /** The request for a token, but for the limits of the call that needs one. */
  url: Address;
  authorization: string | undefined;
  form: string;
  /** Equal for clients that may share a token. It holds the secret. */
  key: string;
}

export interface BreakerSettings {
  failures: number;
  seconds: number;
}

/** The input `http`, checked. */
export interface HttpOptions {
  arrays: ArrayStyle;
  accept: number[];
  full: boolean;
  retry: number;
  idempotent: boolean;
  maxBytes: number;
  timeoutMs: number;
  as: ReplyFormat | undefined;
  empty: unknown;
  bigints: boolean;
  batch: BatchSettings | undefined;
  pages: PageSettings | undefined;
  breaker: BreakerSettings | undefined;
  /** The header that `basic` or `bearer` makes. */
  authorization: string | undefined;
  oauth: OAuthClient | undefined;
}

export type Content = string | Uint8Array<ArrayBuffer> | Blob | FormData;

/** One call's inputs, checked and encoded. A layer that needs another request makes a copy. */
export interface HttpRequest {
  method: string;
  url: Address;
  /** By lower-case name. They are sent to this origin only. */
  headers: Map<string, string>;
  traceHeaders: Record<string, string> | undefined;
  body: Content | undefined;
  /** In place of `body`, while it has files that must be read first. */
  loadBody: (() => Promise<Content>) | undefined;
  /** Absent for a multipart form, whose type gets its boundary from the transport. */
  contentType: string | undefined;
  options: HttpOptions;
  cache: "auto" | number;
  /** May be cached and shared. */
  isRead: boolean;
  retries: number;
  /** What is left of `http.maxBytes` after any earlier pages. */
  maxBytes: number;
  /** Where a write notes the resource of each request that goes out for it. */
  journal: string[] | undefined;
}

export interface Redirect {
  status: number;
  headers: Record<string, string>;
  to: Address;
}

export interface Reply {
  status: number;
  /** By lower-case name, with repeats joined by a comma and a space. */
  headers: Record<string, string>;
  cookies: string[] | undefined;
  /** After decompression. Never changed, and empty when `size` is over the request's limit. */
  bytes: Uint8Array;
  size: number;
  /** Only a reply in the memory cache has this: the JSON that it was last parsed to, of which each reader gets a copy. */
  parsed: { value?: unknown; as?: ReplyFormat | undefined; bigints?: boolean } | undefined;
  /** Meant for the caller whose request earned it, and for no equal call. */
  isPersonal: boolean;
  /** Those that led to it, in order. */
  redirects: Redirect[] | undefined;
}

/** A layer of the pipeline takes one of these, and gives another. It gives a reply whatever the status. */
export type Send = (request: HttpRequest, caller: Caller) => Promise<Reply>;

/** The end of the pipeline. It makes one exchange, and rejects with the caller's reason as soon as that cancels. */
export interface Transport {
  send: Send;
  canSendHost: boolean;
}
