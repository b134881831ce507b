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
