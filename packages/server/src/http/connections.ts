import type { ServerResponse } from "node:http";
import type { Socket } from "node:net";
import type { Exchange } from "./exchange.js";

interface Open {
  exchange: Exchange;
  response: ServerResponse;
}

/**
 * The requests in flight, by connection: from their first line until their reply is sent or the client has left. Node
 * does not tell a pipelined response that is waiting for its turn when the connection is lost, so the socket is watched.
 */
export class Connections {
  inFlight = 0;
  private readonly bySocket = new Map<Socket, Open[]>();
  private onQuiet: (() => void) | undefined = undefined;

  add(socket: Socket): void {
    const open: Open[] = [];
    this.bySocket.set(socket, open);
    socket.once("close", () => {
      this.bySocket.delete(socket);
      const lost = open.splice(0);
      for (const { exchange, response } of lost) if (!response.writableEnded) exchange.client.abort();
      this.end(lost.length);
    });
  }

  begin(socket: Socket, exchange: Exchange, response: ServerResponse): void {
    const open = this.bySocket.get(socket);
    if (!open) return exchange.client.abort();
    open.push({ exchange, response });
    this.inFlight++;
    // A connection's replies are sent in order.
    response.on("finish", () => open.shift() && this.end(1));
  }

  private end(count: number): void {
    if ((this.inFlight -= count) === 0) this.onQuiet?.();
  }

  closeIdle(): void {
    for (const [socket, open] of this.bySocket) if (open.length === 0) socket.destroy();
  }

  /** Resolves when no request is in flight. */
  async quiet(): Promise<void> {
    if (this.inFlight > 0) await new Promise<void>((resolve) => (this.onQuiet = resolve));
  }
}
