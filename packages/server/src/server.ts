import { once } from "node:events";
import { createServer, type IncomingMessage, type OutgoingHttpHeaders, type Server } from "node:http";
import type { ServerResponse } from "node:http";
import { Server as NetServer, type AddressInfo } from "node:net";
import { findTracer } from "@bridgelang/core/internal";
import { contextMaker } from "./context.js";
import { Admission, preflightReply } from "./http/admission.js";
import { readBody } from "./http/body.js";
import { Connections } from "./http/connections.js";
import { Exchange, type Endpoint } from "./http/exchange.js";
import { observe } from "./http/observe.js";
import { errorReply, jsonReply, Refusal, requireMethod, type Reply } from "./http/reply.js";
import { createJsonEndpoint } from "./json/endpoint.js";
import { flagOf } from "./limits.js";
import { settingsOf, type ServedProgram, type ServerOptions, type Settings } from "./options.js";

const HEALTH_PATH = "/health";
const CLIENT_LEFT = 499;
const REQUEST_TIMEOUT_MS = 300_000;

export interface BridgeServer {
  /** The methods and path of each thing that it serves. */
  readonly routes: [methods: string, path: string][];
  /** Gives the URL that it is reached at. The address is 127.0.0.1 by default. */
  listen(port: number, host?: string): Promise<string>;
  /** Requests in flight finish on the version that they began with. If it rejects, nothing has changed. */
  reload(program: ServedProgram): Promise<void>;
  /** Takes no new connection, and resolves when all that has begun is done, fire-and-forget calls included. */
  drain(): Promise<void>;
}

async function createEndpoint({ document, schema }: ServedProgram, settings: Settings): Promise<Endpoint> {
  if (!schema) return createJsonEndpoint(document, settings);
  const { createGraphqlEndpoint } = await import("./graphql/endpoint.js");
  return createGraphqlEndpoint(document, schema, settings);
}

class NodeServer implements BridgeServer {
  private readonly http: Server;
  private readonly admission: Admission;
  private readonly contextOf: ReturnType<typeof contextMaker>;
  private readonly connections = new Connections();
  /** The fire-and-forget calls that outlive their requests. */
  private readonly background = new Set<Promise<unknown>>();
  private drained: Promise<void> | undefined = undefined;

  constructor(
    private endpoint: Endpoint,
    private readonly settings: Settings,
  ) {
    this.admission = new Admission(settings.origins, settings.hosts);
    this.contextOf = contextMaker(settings.context ?? {}, settings.contextHeaders ?? []);
    // A load balancer also opens connections ahead of need, and those wait under the timeout for headers.
    const headersTimeout = Math.max(settings.keepAliveMs + 1000, 60_000);
    const requestTimeout = Math.max(headersTimeout, REQUEST_TIMEOUT_MS);
    this.http = createServer({ keepAliveTimeout: settings.keepAliveMs, headersTimeout, requestTimeout })
      .on("connection", (socket) => this.connections.add(socket))
      .on("request", (request, response) => this.handle(request, response));
  }

  get routes(): BridgeServer["routes"] {
    return [...this.endpoint.routes, ["GET", HEALTH_PATH]];
  }

  async listen(port: number, host = "127.0.0.1"): Promise<string> {
    await once(this.http.listen(port, host), "listening");
    const bound = this.http.address() as AddressInfo;
    return `http://${bound.family === "IPv6" ? `[${bound.address}]` : bound.address}:${bound.port}`;
  }

  async reload(program: ServedProgram): Promise<void> {
    this.endpoint = await createEndpoint(program, this.settings);
  }

  drain(): Promise<void> {
    return (this.drained ??= this.finish());
  }

  private async finish(): Promise<void> {
    // The HTTP server's own `close` takes a connection whose reply is written but not yet sent for idle, and cuts it.
    NetServer.prototype.close.call(this.http);
    this.connections.closeIdle();
    while (this.connections.inFlight > 0 || this.background.size > 0) {
      await this.connections.quiet();
      await Promise.allSettled(this.background);
    }
    this.http.close().closeAllConnections();
  }

  private readonly waitUntil = (work: Promise<unknown>): void => {
    this.background.add(work);
    const forget = (): boolean => this.background.delete(work);
    work.then(forget, forget);
  };

  private handle(request: IncomingMessage, response: ServerResponse): void {
    const exchange = new Exchange(request, this.waitUntil);
    this.connections.begin(request.socket, exchange, response);
    const { onRequest, onError } = this.settings;
    const tracer = findTracer();
    const serve = (): Promise<number> => this.serve(exchange, request, response);
    if (tracer || onRequest) this.waitUntil(observe(exchange, serve, tracer, onRequest).catch(onError));
    else void serve();
  }

  /** Gives the status that it has sent. */
  private async serve(exchange: Exchange, request: IncomingMessage, response: ServerResponse): Promise<number> {
    try {
      exchange.readTarget(request.url ?? "/");
      let reply = this.admit(exchange);
      if (!reply) {
        const { endpoint } = this;
        exchange.body = await readBody(request, this.settings.limits.maxBody);
        reply = await endpoint.answer(exchange);
      }
      return this.send(exchange, response, reply);
    } catch (error) {
      if (exchange.client.aborted || request.errored) return CLIENT_LEFT;
      const refusal = exchange.refusal ?? error;
      if (refusal instanceof Refusal) return this.send(exchange, response, refusal.toReply());
      this.settings.onError(error);
      return this.send(exchange, response, errorReply(500, "Unexpected error.", { code: "INTERNAL_SERVER_ERROR" }));
    } finally {
      this.settings.pool.release(exchange);
    }
  }

  /** Gives the reply to a request that the program does not see, or throws its refusal. */
  private admit(exchange: Exchange): Reply | undefined {
    const { method, path, headers } = exchange;
    if (path === HEALTH_PATH) {
      requireMethod(method, ["GET", "HEAD"]);
      return this.drained ? jsonReply(503, { status: "draining" }) : jsonReply(200, { status: "ok" });
    }
    this.admission.checkHost(headers);
    exchange.crossOrigin = this.admission.checkOrigin(headers);
    if (method === "OPTIONS") return preflightReply(headers);

    const { limits } = this.settings;
    if (this.connections.inFlight > limits.maxRequests) {
      const message = `The server has ${limits.maxRequests} requests in flight (${flagOf("maxRequests")}). Try again.`;
      return errorReply(503, message, { code: "SERVICE_UNAVAILABLE" }, { "retry-after": "1" });
    }
    exchange.context = this.contextOf(headers);
    return undefined;
  }

  private send(exchange: Exchange, response: ServerResponse, { status, type, body = "", headers }: Reply): number {
    if (exchange.client.aborted) return CLIENT_LEFT;
    const length = Buffer.byteLength(body);
    const sent: OutgoingHttpHeaders = {
      "content-type": type,
      "content-length": length,
      "cache-control": "no-store",
      "x-content-type-options": "nosniff",
    };
    if (type === undefined) delete sent["content-type"];
    if (status === 204 || status === 304) delete sent["content-length"];
    if (exchange.crossOrigin || headers) Object.assign(sent, exchange.crossOrigin, headers);
    if (this.drained) sent.connection = "close";
    // ASCII is its own Latin-1, which is copied where UTF-8 would be encoded.
    response.writeHead(status, sent).end(body, length === body.length ? "latin1" : "utf8");
    // A client that has stopped reading would otherwise keep its place among the requests in flight.
    if (response.socket?.writableLength) response.setTimeout(this.http.headersTimeout);
    return status;
  }
}

/** A server for the program, which is not yet listening. */
export async function createBridgeServer(program: ServedProgram, options: ServerOptions = {}): Promise<BridgeServer> {
  const settings = settingsOf(options);
  return new NodeServer(await createEndpoint(program, settings), settings);
}
