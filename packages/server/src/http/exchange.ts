import type { IncomingHttpHeaders, IncomingMessage } from "node:http";
import type { Context } from "../context.js";
import { ClientSignal } from "./client-signal.js";
import { badRequest, type Headers, type Refusal, type Reply } from "./reply.js";

const NO_BODY = Buffer.alloc(0);

/** A target that a URL would leave as it is. Most are, and parsing one takes longer than routing it. */
const PLAIN_PATH = /^\/(?:\w[\w.]*)?$/;

/** One request, and what is gathered for its reply. It is also the GraphQL context. */
export class Exchange {
  readonly method: string;
  readonly headers: IncomingHttpHeaders;
  path = "";
  parameters: URLSearchParams | undefined = undefined;
  body: Buffer = NO_BODY;
  context: Context | undefined = undefined;
  readonly client = new ClientSignal();
  /** The CORS headers, which every reply gets. */
  crossOrigin: Headers | undefined = undefined;
  /** These two belong to the pool of work. */
  work = 0;
  isAnswered = false;
  /** The reply to a request that was stopped for its work, whatever its run then gives. */
  refusal: Refusal | undefined = undefined;
  /** For the log and the span. */
  operation: string | undefined = undefined;
  errorCount: number | undefined = undefined;

  constructor(
    request: IncomingMessage,
    /** Takes the fire-and-forget calls that outlive the reply. */
    readonly waitUntil: (work: Promise<unknown>) => void,
  ) {
    this.method = request.method ?? "GET";
    this.headers = request.headers;
  }

  get signal(): AbortSignal {
    return this.client as unknown as AbortSignal;
  }

  readTarget(target: string): void {
    if (PLAIN_PATH.test(target)) {
      this.path = target;
      return;
    }
    const absolute = target.startsWith("/") ? `http://localhost${target}` : target;
    if (!URL.canParse(absolute)) throw badRequest("The request's target is not a path.");
    ({ pathname: this.path, searchParams: this.parameters } = new URL(absolute));
  }
}

/** Answers for one version of the program. A reload makes a new one, and requests in flight finish on the old. */
export interface Endpoint {
  /** The methods and path of each thing that it serves. */
  routes: [methods: string, path: string][];
  answer(exchange: Exchange): Promise<Reply>;
}
