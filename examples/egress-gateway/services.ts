// Two made-up text message providers. Both charge 7 cents, and turn down numbers that start with +0.
import type { Handler, Reply } from "../support/services.js";

export type Provider = "pigeon" | "semaphore";

export const secrets: Record<Provider, string> = { pigeon: "pigeon-demo-token", semaphore: "semaphore-demo-key" };

const unauthorized: Reply = { status: 401, body: { error: "unauthorized" } };

export const providerServices: Record<Provider, Handler> = {
  pigeon({ headers, body }) {
    if (headers.authorization !== `Bearer ${secrets.pigeon}`) return unauthorized;
    const isRoutable = !JSON.parse(body).recipient.phone.startsWith("+0");
    const outcome = isRoutable ? { state: "ENQUEUED", price_cents: 7 } : { state: "UNROUTABLE", price_cents: 0 };
    return { status: 201, body: { message_id: `pg_${crypto.randomUUID()}`, ...outcome } };
  },
  semaphore({ headers, body }) {
    if (headers["x-api-key"] !== secrets.semaphore) return unauthorized;
    const isRoutable = !new URLSearchParams(body).get("To")!.startsWith("+0");
    const outcome = isRoutable ? { code: 0, cost: "0.07" } : { code: 21, cost: "0.00" };
    return { body: { result: { sid: `SM${crypto.randomUUID()}`, ...outcome } } };
  },
};
