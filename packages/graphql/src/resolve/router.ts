import type { BridgeDocument } from "@bridgelang/core";
import { getOrCreate } from "@bridgelang/core/internal";
import type { Host } from "../host.js";
import { Bridges } from "./bridges.js";
import type { Source } from "../request/execution.js";
import type { BridgeRouter } from "../options.js";
import { refusePromise } from "../request/request.js";

export function routerOf(host: Host, route: BridgeRouter<unknown>): Source["bridgesFor"] {
  const known = new WeakMap<BridgeDocument, Bridges>();

  function documentFor(context: unknown): BridgeDocument {
    try {
      return route(context);
    } catch (error) {
      if ((error as Error | undefined)?.name !== "BridgeSyntaxError") throw error;
      // Its message holds lines of the source, and some servers show every message.
      host.options.logger?.error?.({ err: error }, "[bridge] the router's document does not parse");
      throw new Error("The Bridge document for this request does not parse", { cause: error });
    }
  }

  return (context) => {
    const document = documentFor(context);
    if (document instanceof Promise) refusePromise("The router", document);
    return getOrCreate(known, document, () => new Bridges(document, host));
  };
}
