// The services behind the mixed programs.
import { batched, listOf } from "./support.js";

const soldOut = new Error("the product is sold out");

/** Every eighth line has no product, every fifth product no title, and every tenth has no stock record. */
export function basketTools(size) {
  const lines = listOf(size, (n) => ({ product_id: n % 8 === 7 ? null : n, count: n % 7, note: `Note ${n}` }));
  const products = listOf(size, (n) => ({ title: n % 5 === 0 ? "" : `Product ${n}`, cents: 90 + n, maker: n % 40 }));
  const stock = listOf(size, (n) => (n % 10 === 3 ? soldOut : { units: n % 50, depot: n % 3 ? "north" : null }));
  const archive = listOf(size, (n) => ({ title: `Archived ${n}` }));
  const makers = listOf(40, (n) => ({ name: n % 4 ? `Maker ${n}` : null }));
  const basket = { lines };
  const shelves = listOf(Math.ceil(size / 50), (n) => ({
    label: `Shelf ${n}`,
    lines: lines.slice(n * 50, n * 50 + 50),
  }));
  return {
    getBasket: async () => basket,
    getShelves: async () => shelves,
    getRate: async ({ currency }) => ({ currency, factor: 1.25 }),
    getProducts: batched(async (inputs) => inputs.map(({ id }) => products[id])),
    getStock: batched(async (inputs) => inputs.map(({ id }) => stock[id])),
    getArchived: batched(async (inputs) => inputs.map(({ id }) => archive[id])),
    getMakers: batched(async (inputs) => inputs.map(({ id }) => makers[id])),
  };
}
