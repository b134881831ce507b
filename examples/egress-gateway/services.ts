// Two made-up text message providers. Both charge 7 cents, turn down numbers that start with +0, and give a request
// whose reference they know the same id.
import { createHmac } from "node:crypto";
import { unauthorized, type Handler } from "../support/services.js";

export type Provider = "pigeon" | "semaphore";

export const secrets: Record<Provider, string> = { pigeon: "pigeon-demo-token", semaphore: "semaphore-demo-key" };

const MAX_SIGNATURE_AGE_MS = 60_000;

export const providerServices: Record<Provider, Handler> = {
  pigeon({ headers, body }) {
    if (headers.authorization !== `Bearer ${secrets.pigeon}`) return unauthorized;
    const isRoutable = !JSON.parse(body).recipient.phone.startsWith("+0");
    const outcome = isRoutable ? { state: "ENQUEUED", price_cents: 7 } : { state: "UNROUTABLE", price_cents: 0 };
    return { status: 201, body: { message_id: `pg_${String(headers["idempotency-key"])}`, ...outcome } };
  },
  semaphore({ headers, body }) {
    const time = Number(headers["x-time"]);
    const signature = createHmac("sha256", secrets.semaphore).update(`${time}.${body}`).digest("hex");
    if (headers["x-signature"] !== signature || !(Date.now() - time < MAX_SIGNATURE_AGE_MS)) return unauthorized;
    const { To, Ref } = JSON.parse(body) as Record<"To" | "Ref", string>;
    const outcome = To.startsWith("+0") ? { code: 21, cost: "0.00" } : { code: 0, cost: "0.07" };
    return { body: { result: { sid: `SM${Ref}`, ...outcome } } };
  },
};
