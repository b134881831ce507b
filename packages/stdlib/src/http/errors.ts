import type { HttpRequest } from "./types.js";

/** A reply whose status is neither 2xx nor listed in `http.accept`. */
export class HttpError extends Error {
  override name = "HttpError";
  readonly status: number;
  /** Decoded like any reply. Not enumerable, so that it stays out of logs: servers echo credentials in it. */
  declare readonly body: unknown;

  constructor(message: string, status: number, body?: unknown) {
    super(message);
    this.status = status;
    Object.defineProperty(this, "body", { value: body, writable: true, configurable: true });
  }
}

/** Names a call in errors, so it holds no query and no credential. */
export const labelOf = ({ method, url }: HttpRequest): string => `${method} ${url.origin}${url.path}`;

/** For a call that is refused before anything is sent. `problem` must not quote a wired value. */
export function refuse(problem: string): never {
  throw new TypeError(`httpCall: ${problem}`);
}

/** A request that got no reply to give. */
export class RequestError extends Error {
  declare readonly code?: string;

  constructor(request: HttpRequest, problem: string, code?: string) {
    super(`${labelOf(request)} failed: ${problem}`);
    if (code) this.code = code;
  }
}

/** The one kind of failure after which a request is tried again. */
export class NetworkError extends RequestError {
  /** A transport's own error may quote the URL or a header, so only its code or a fixed phrase is passed on. */
  static from(request: HttpRequest, error: unknown): NetworkError {
    const { code, message } = ((error as Error)?.cause ?? error ?? {}) as { code?: string; message?: string };
    const ownCode = (error as { code?: string })?.code;
    const knownCode = [code, ownCode].find((text) => /^[A-Z][A-Z\d_]+$/.test(text ?? ""));
    const detail = /redirect count exceeded|bad port|Proxy [\w ]+\(\d+\)/.exec(message ?? "")?.[0] ?? knownCode;
    return new NetworkError(request, detail ? `network error (${detail})` : "network error", knownCode);
  }
}
