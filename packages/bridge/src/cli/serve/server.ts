import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { withValue, type Binding, type Context } from "../context.js";
import { CommandError } from "../failures.js";
import { reasonOf } from "../files.js";
import { describeError, tell } from "../output.js";
import { checkHost, checkOrigin, preflightReply, type Admission } from "./admission.js";
import { jsonReply, Refusal, requireMethod, type Call, type Endpoint, type Reply } from "./endpoint.js";

export const HEALTH_PATH = "/health";

export interface ServerSettings extends Admission {
  context: Context;
  contextHeaders: Binding[];
  maxBodyBytes: number;
}

function readBody(request: IncomingMessage, maxBytes: number): Promise<Call["body"]> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    const refuse = (): void => {
      // The rest is read and dropped: a client that is cut off while it sends never sees why.
      request.removeAllListeners("data").resume();
      reject(new Refusal(413, "PAYLOAD_TOO_LARGE", `The body is larger than ${maxBytes} bytes (--max-body).`));
    };
    request.on("data", (chunk: Buffer) => ((size += chunk.length) > maxBytes ? refuse() : chunks.push(chunk)));
    request.on("end", () => resolve(Buffer.concat(chunks))).on("error", reject);
    if (Number(request.headers["content-length"]) > maxBytes) refuse();
  });
}

/** A pipelined response that is still waiting for its turn is not told when the connection is lost. */
function whenClosed({ socket }: IncomingMessage, response: ServerResponse): Promise<void> {
  return new Promise((resolve) => {
    const onClose = (): void => {
      socket.off("close", onClose);
      resolve();
    };
    response.once("close", onClose);
    socket.setMaxListeners(0).once("close", onClose);
  });
}

function urlOf({ url = "/" }: IncomingMessage): URL {
  if (url.startsWith("/")) return new URL(`http://localhost${url}`);
  if (URL.canParse(url)) return new URL(url);
  throw new Refusal(400, "BAD_REQUEST", "The request's target is not a path.");
}

export class BridgeServer {
  private readonly http = createServer((request, response) => this.track(this.handle(request, response)));
  /** Requests, and the fire-and-forget calls that outlive them. */
  private readonly work = new Set<Promise<unknown>>();
  private isDraining = false;

  constructor(
    public endpoint: Endpoint,
    private readonly settings: ServerSettings,
  ) {}

  /** Gives the URL that it is reached at. */
  async listen(port: number, host: string): Promise<string> {
    try {
      await once(this.http.listen(port, host), "listening");
    } catch (error) {
      const hint = (error as NodeJS.ErrnoException).code === "EADDRINUSE" ? " Choose another with --port." : "";
      throw new CommandError(`Cannot listen on ${host}, port ${port}: ${reasonOf(error)}.${hint}`);
    }
    const bound = this.http.address() as AddressInfo;
    return `http://${bound.family === "IPv6" ? `[${bound.address}]` : bound.address}:${bound.port}`;
  }

  /** Takes no new connection, and resolves when all that has begun is done. */
  async drain(): Promise<void> {
    this.isDraining = true;
    this.http.close();
    while (this.work.size > 0) await Promise.allSettled(this.work);
    this.http.closeAllConnections();
  }

  private track(work: Promise<unknown>): void {
    this.work.add(work);
    const forget = (): boolean => this.work.delete(work);
    work.then(forget, forget);
  }

  private async handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const controller = new AbortController();
    const closed = whenClosed(request, response).then(() => response.writableEnded || controller.abort());
    let reply: Reply;
    try {
      reply = await this.answer(request, response, controller.signal);
    } catch (error) {
      if (controller.signal.aborted || request.errored) return;
      if (!(error instanceof Refusal)) tell(describeError(error));
      const masked = new Refusal(500, "INTERNAL_SERVER_ERROR", "Unexpected error.");
      reply = (error instanceof Refusal ? error : masked).toReply();
    }
    response.statusCode = reply.status;
    const defaults = { "cache-control": "no-store", "x-content-type-options": "nosniff" };
    for (const [name, value] of Object.entries({ ...defaults, ...reply.headers })) response.setHeader(name, value);
    if (this.isDraining) response.setHeader("connection", "close");
    // Ended only once it is sent: Node takes a connection whose reply has ended for idle, and closes it in a drain.
    const body = reply.body ?? "";
    if (reply.status !== 204) response.setHeader("content-length", Buffer.byteLength(body));
    if (body === "" || request.method === "HEAD") response.end();
    else response.write(body, () => response.end());
    await closed;
  }

  private async answer(request: IncomingMessage, response: ServerResponse, signal: AbortSignal): Promise<Reply> {
    const { settings } = this;
    const { method = "GET", headers } = request;
    const url = urlOf(request);
    if (url.pathname === HEALTH_PATH) {
      requireMethod(method, ["GET", "HEAD"]);
      return this.isDraining ? jsonReply(503, { status: "draining" }) : jsonReply(200, { status: "ok" });
    }
    checkHost(headers, settings);
    for (const [name, value] of Object.entries(checkOrigin(headers, settings))) response.setHeader(name, value);
    if (method === "OPTIONS") return preflightReply(headers);

    const body = await readBody(request, settings.maxBodyBytes);
    const context = settings.contextHeaders.reduce(
      (outer, { path, name }) => withValue(outer, path, Object.hasOwn(headers, name) ? headers[name] : undefined),
      settings.context,
    );
    return this.endpoint.answer({ method, url, headers, body, context, signal, waitUntil: (work) => this.track(work) });
  }
}
