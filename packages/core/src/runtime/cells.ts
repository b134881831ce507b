/** What a cell's slot holds before its value. */
export const IDLE: unique symbol = /* @__PURE__ */ Symbol("idle");
export const PENDING: unique symbol = /* @__PURE__ */ Symbol("pending");

/** A callback and then its argument, for each wait that has subscribed to a cell. */
export type Subscribers = unknown[];

export function notify(subscribers: Subscribers): void {
  for (let n = 0; n < subscribers.length; n += 2) (subscribers[n] as (target: unknown) => void)(subscribers[n + 1]);
}
