// The real std.httpCall over a stand-in for the network, so that batches, pages, retries and signing in are tested too.

import assert from "node:assert/strict";
import { createHttpCall, std, type ToolMap } from "@bridgelang/stdlib";
import type { HttpStandIn } from "./types.js";
import { isObject, layOver } from "./values.js";

/** What one run sent. Each has a client of its own, so no cached reply, token or open circuit reaches the next. */
export class Network {
  /** As "METHOD url", in the order of sending. */
  readonly requests: string[] = [];
  private mistake: Error | undefined = undefined;

  constructor(private readonly standIn: HttpStandIn) {}

  toolsOver(tools: ToolMap = {}): ToolMap {
    const httpCall = createHttpCall((url, init) => this.answer(new Request(url, init)));
    const own = { std: { ...((tools.std as ToolMap | undefined) ?? std), httpCall } };
    return layOver(tools, "std.httpCall" in tools ? { "std.httpCall": httpCall } : own)!;
  }

  /** To the program these look like a service that is down, which a `catch` would hide. */
  assertNoMistake(): void {
    if (this.mistake) throw this.mistake;
  }

  private async answer(request: Request): Promise<Response> {
    const line = `${request.method} ${request.url}`;
    this.requests.push(line);
    try {
      const reply = await this.standIn(request);
      if (reply === undefined) assert.fail(`"http" gave no reply to ${line}`);
      return reply instanceof Response ? reply : Response.json(reply);
    } catch (error) {
      if (isFailedAssertion(error)) this.mistake ??= error as Error;
      throw error;
    }
  }
}

/** Node's and Chai's, which Vitest uses, go by name. Jest's carries the matcher's result. */
const isFailedAssertion = (error: unknown): boolean =>
  isObject(error) && ((error as Error).name === "AssertionError" || "matcherResult" in error);
