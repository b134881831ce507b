import { program } from "./support.js";

export const HELLO = program(`
bridge Query.hello {
  with std.str.toUpperCase as upper

  output.greeting <- "Grüße, {upper:input.name}"
  output.id <- input.id
}`);

export const SHOP = program(`
bridge Query.order {
  with orders
  with reviews

  orders.id <- input.id
  output.id <- orders.id
  output.stars <- reviews.stars catch 0
  output.lines <- orders.skus[] as sku {
    with prices

    prices.sku <- sku
    .cents <- prices.cents
  }
}

bridge Query.stars {
  with reviews

  output.ok = true
  output.stars <- reviews.stars
}

bridge Query.echo {
  output.input <- input
  output.context <- context
}

bridge Query.refuse {
  output <- throw "No order {input.id}"
}

bridge Query.alarm {
  output <- panic "Out of order"
}

bridge Query.held with hold

bridge Mutation.pay {
  with hold as receipt

  receipt.until <- input.receiptUntil
  force receipt catch null
  output.paid <- input.cents
}`);

export const ORDER = { id: 7, stars: 0, lines: [{ cents: 100 }, { cents: 200 }, { cents: 300 }] };

/** `hold` waits until a file of that name exists, so that a test decides when a call ends. */
export const TOOLS = `
import { existsSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";

export const orders = async ({ id }) => (console.log("orders called"), { id, skus: [1, 2, 3] });
export const reviews = async () => { throw new Error("db password is hunter2"); };
export const prices = async (inputs) => inputs.map(({ sku }) => ({ cents: sku * 100 }));
prices.bridge = { batch: true };

export async function hold({ until, bytes = 0 }, { signal }) {
  console.log("holding", until);
  while (until && !existsSync(until) && !signal.aborted) await sleep(5);
  console.log(signal.aborted ? "aborted" : "released", until);
  return { until, filler: "x".repeat(bytes) };
}`;

export const FILES = { "hello.bridge": HELLO, "shop.bridge": SHOP, "tools.mjs": TOOLS };
