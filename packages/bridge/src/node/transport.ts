import { addHeadersOf, createReply, isFollowed, NO_BYTES } from "@bridgelang/stdlib/internal";
import type { Caller, HttpRequest, Reply, Transport } from "@bridgelang/stdlib/internal";
import type { Dispatcher } from "undici";
import { decodersOf, decompress } from "./decompress.js";

type Controller = Dispatcher.DispatchController;
type ReceivedHeaders = Record<string, string | string[] | undefined>;

/** Takes undici's callbacks for one exchange. `request` would make a stream and an async resource of each reply. */
class Exchange implements Dispatcher.DispatchHandler {
  private controller: Controller | undefined = undefined;
  private isOver = false;
  private status = 0;
  private headers: Reply["headers"] | undefined = undefined;
  private cookies: string[] | undefined = undefined;
  private decoders: ReturnType<typeof decodersOf> = undefined;
  private readonly chunks: Buffer[] = [];
  private size = 0;

  constructor(
    private readonly request: HttpRequest,
    private readonly resolve: (reply: Reply) => void,
    private readonly reject: (error: unknown) => void,
  ) {}

  cancel(reason: unknown): void {
    this.reject(reason);
    this.hangUp();
  }

  private hangUp(): void {
    if (this.isOver) return;
    this.isOver = true;
    this.controller?.abort(new Error("The reply is no longer wanted"));
  }

  private answer(bytes: Uint8Array, size: number): void {
    this.resolve(createReply(this.status, this.headers!, this.cookies, bytes, size));
  }

  onRequestStart(controller: Controller): void {
    this.controller = controller;
    // It was cancelled while it waited for a connection.
    if (this.isOver) controller.abort(new Error("The request is no longer wanted"));
  }

  onResponseStart(_: Controller, status: number, received: ReceivedHeaders): void {
    if (status < 200) return;
    const cookies = received["set-cookie"];
    if (cookies !== undefined) this.cookies = [cookies].flat();
    for (const name in received) {
      const value = received[name];
      if (typeof value === "object") received[name] = value.join(", ");
    }
    const headers = (this.headers = received as Reply["headers"]);
    this.status = status;
    const encoding = headers["content-encoding"];
    if (encoding !== undefined) this.decoders = decodersOf(encoding);
    if (isFollowed(this.request, status, headers)) {
      this.answer(NO_BYTES, 0);
      this.decoders = undefined;
      // Its body usually ends in the same packet, and then the connection can be used again.
      queueMicrotask(() => this.hangUp());
    }
  }

  onResponseData(_: Controller, chunk: Buffer): void {
    this.chunks.push(chunk);
    this.size += chunk.length;
    // Compression adds a little to what it cannot shrink.
    const { maxBytes } = this.request;
    if (this.size <= (this.decoders ? maxBytes * 1.01 + 1024 : maxBytes)) return;
    this.answer(NO_BYTES, this.size);
    this.hangUp();
  }

  onResponseEnd(): void {
    this.isOver = true;
    const { chunks, size, decoders } = this;
    const bytes = chunks.length === 1 ? chunks[0]! : Buffer.concat(chunks, size);
    if (!decoders || size === 0) return this.answer(bytes, size);
    decompress(bytes, decoders, this.request.maxBytes).then(
      (whole) => this.answer(whole ?? NO_BYTES, whole?.length ?? Infinity),
      this.reject,
    );
  }

  onResponseError(_: Controller, error: Error): void {
    this.isOver = true;
    this.reject(error);
  }
}

function dispatch(dispatcher: Dispatcher, request: HttpRequest, caller: Caller): Promise<Reply> {
  return new Promise((resolve, reject) => {
    const { method, url, body } = request;
    // What fetch sends. Some services refuse a request that has no user agent.
    const defaults = { accept: "*/*", "accept-encoding": "gzip, deflate", "user-agent": "node" };
    // A part of a compressed body could not be decoded.
    if (request.headers.has("range")) defaults["accept-encoding"] = "identity";
    const headers = addHeadersOf(request, defaults);
    const exchange = new Exchange(request, resolve, reject);
    caller.onCancel = (reason) => exchange.cancel(reason);
    const options = { origin: url.origin, path: url.path + url.query, method, headers, body };
    dispatcher.dispatch(options as Dispatcher.DispatchOptions, exchange);
  });
}

/** The runtime's own Response writes a form, with its boundary, or reads a Blob. */
async function withEncodedBody(request: HttpRequest): Promise<HttpRequest> {
  const encoded = new Response(request.body);
  const contentType = request.contentType ?? encoded.headers.get("content-type") ?? undefined;
  return { ...request, contentType, body: new Uint8Array(await encoded.arrayBuffer()) };
}

export function createUndiciTransport(createDispatcher: () => Promise<Dispatcher>): Transport {
  let dispatcher: Dispatcher | undefined;
  let loading: Promise<Dispatcher> | undefined;

  async function prepareAndSend(request: HttpRequest, caller: Caller, isEncoded: boolean): Promise<Reply> {
    dispatcher ??= await caller.wait((loading ??= createDispatcher()));
    const ready = isEncoded ? request : await caller.wait(withEncodedBody(request));
    caller.throwIfCancelled();
    return dispatch(dispatcher, ready, caller);
  }

  function send(request: HttpRequest, caller: Caller): Promise<Reply> {
    const isEncoded = typeof request.body !== "object" || request.body instanceof Uint8Array;
    return dispatcher && isEncoded ? dispatch(dispatcher, request, caller) : prepareAndSend(request, caller, isEncoded);
  }

  return { send, canSendHost: true };
}
