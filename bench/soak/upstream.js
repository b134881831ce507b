// The services behind the example shop. Each reply holds its request's number, so an answer that reaches the wrong
// client shows. Faults follow from that number too, so the right answer to every request is known.
import { createHash } from "node:crypto";
import { silent, startServices, unavailable } from "@bridgelang/examples/support/services";

const FAULTY_SHARE = 0.1;

export const QUERY = `query ($id: ID!) {
  account(id: $id) { name points suggestions orders { id lines { title total { cents formatted } } } }
}`;

function luckOf(service, id) {
  return createHash("sha1").update(`${service} ${id}`).digest().readUInt32BE() / 2 ** 32;
}

const isFaulty = (service, id) => luckOf(service, id) < FAULTY_SHARE;

const REPLIES = {
  customers: (id) => ({ first_name: "Customer", last_name: `${id}`, card_no: `card-${id}` }),
  loyalty: (id) => ({ balance: id }),
  suggestions: (id) => ({ titles: [`Idea ${id}`] }),
  orders: (id) => ({
    results: [1, 2].map((qty) => ({
      order_no: `${id}/${qty}`,
      state: "paid",
      currency: "USD",
      positions: [{ sku: `${id}-${qty}`, qty }],
    })),
  }),
  catalog: (_, { query }) => query.getAll("sku").map((sku) => ({ sku, title: `Product ${sku}`, price_cents: 150 })),
};

/** Half of the faulty calls fail and half hang, unless `hangs` is off. `calls` counts each kind. */
export async function startUpstream({ hangs }) {
  const calls = { answered: 0, failed: 0, hung: 0 };
  const handlers = Object.entries(REPLIES).map(([service, reply]) => [
    service,
    (request) => {
      const id = Number(/\d+/.exec(`${request.path.join("/")}?${request.query}`)[0]);
      const luck = luckOf(service, id);
      const outcome = luck >= FAULTY_SHARE ? "answered" : hangs && luck < FAULTY_SHARE / 2 ? "hung" : "failed";
      calls[outcome]++;
      return outcome === "answered" ? { body: reply(id, request) } : outcome === "hung" ? silent() : unavailable();
    },
  ]);
  return { ...(await startServices(Object.fromEntries(handlers))), calls };
}

/** The data for `QUERY`, and the paths of its errors. */
export function rightAnswer(id) {
  const failures = [];
  function unless(service, path, value) {
    if (!isFaulty(service, id)) return value();
    failures.push(`account.${path}`);
    return null;
  }
  const order = (qty, index) => ({
    id: `${id}/${qty}`,
    lines: [
      {
        title: unless("catalog", `orders.${index}.lines.0.title`, () => `Product ${id}-${qty}`),
        total: unless("catalog", `orders.${index}.lines.0.total.cents`, () => ({
          cents: 150 * qty,
          formatted: `$${(1.5 * qty).toFixed(2)}`,
        })),
      },
    ],
  });
  const account = {
    name: unless("customers", "name", () => `Customer ${id}`),
    points: isFaulty("customers", id) || isFaulty("loyalty", id) ? null : id,
    suggestions: isFaulty("suggestions", id) ? [] : [`Idea ${id}`],
    orders: unless("orders", "orders", () => [1, 2].map(order)),
  };
  return { data: { account }, failures };
}
