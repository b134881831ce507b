// POST /texts with { to, text }. Nothing in this file knows which provider is behind it.
import type { IncomingMessage } from "node:http";
import { json } from "node:stream/consumers";
import { BridgeRuntimeError, mergeBridgeDocuments, prepareBridge } from "@bridgelang/bridge";
import type { EngineOption, RunOptions } from "@bridgelang/bridge";
import { examplePath, readBridge } from "../support/files.js";
import { listen, sendJson, type Listening } from "../support/listen.js";

const MAX_BODY_BYTES = 10_000;

export interface GatewayOptions extends RunOptions, EngineOption {
  /** The path of the .bridge file that defines `deliver`. */
  providerFile: string;
}

export function startGateway({ providerFile, ...options }: GatewayOptions): Promise<Listening> {
  const contract = readBridge(examplePath("egress-gateway/gateway.bridge"));
  const document = mergeBridgeDocuments(contract, readBridge(providerFile));
  const sendText = prepareBridge({ document, operation: "Mutation.sendText", toolTimeoutMs: 5000, ...options });

  async function answer(request: IncomingMessage): Promise<[status: number, body: unknown]> {
    if (request.method !== "POST" || request.url !== "/texts") return [404, { error: "Use POST /texts" }];
    if (!(Number(request.headers["content-length"]) <= MAX_BODY_BYTES)) {
      return [413, { error: `The body needs a Content-Length of at most ${MAX_BODY_BYTES}` }];
    }
    const input = await json(request).catch(() => null);
    if (typeof input !== "object" || input === null) return [400, { error: "The body must be a JSON object" }];
    try {
      return [200, (await sendText(input)).data];
    } catch (error) {
      // A `throw` in a .bridge file speaks to the caller. Any other message could give the provider away.
      if (error instanceof BridgeRuntimeError && error.kind === "throw") return [400, { error: error.message }];
      options.logger?.error?.({ err: error }, "sendText failed");
      return [502, { error: "The provider did not confirm the message" }];
    }
  }

  return listen(async (request, response) => sendJson(response, ...(await answer(request))));
}
