// What the primary process and a worker say to each other. A worker reports once on each order, in their order.

import type { ServeSettings } from "./flags.js";
import type { Service, Version } from "./service.js";

export type Order =
  | { kind: "start"; settings: ServeSettings; version: Version }
  | { kind: "reload"; version: Version }
  | { kind: "drain" };

export type Report =
  /** Sent unasked: an order that came before the worker listened for it would be lost. */
  | { kind: "ready" }
  | { kind: "done"; listening?: Pick<Service, "url" | "routes"> }
  | { kind: "failed"; description: string };

/** A tool's libraries may send messages of their own. */
export interface Envelope<Content> {
  bridge?: Content;
}
