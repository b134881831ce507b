// The shop's services, each with its own idea of naming.
import { after, foundOr404, unauthorized, type Handler } from "../support/services.js";
import { login, SHOP_TOKEN } from "./login.js";

export type ShopService = "login" | "customers" | "orders" | "loyalty" | "catalog";

const customers = [
  {
    id: "1",
    first_name: "Amara",
    last_name: "Lind",
    nickname: "",
    card_no: "L-204",
    contact: { email: "amara@example.com" },
  },
  {
    id: "2",
    first_name: "Tomas",
    last_name: "Reyes",
    nickname: "Tom",
    card_no: "L-371",
    contact: { email: "tom@example.com" },
  },
];

const cards = [
  { card_no: "L-204", balance: 1280 },
  { card_no: "L-371", balance: 0 },
];

const orders = [
  {
    order_no: "A-1001",
    customer: "1",
    state: "shipped",
    positions: [
      { sku: "kettle", qty: 1 },
      { sku: "tea", qty: 3 },
    ],
  },
  { order_no: "A-1002", customer: "1", state: "draft", positions: [{ sku: "tray", qty: 1 }] },
  {
    order_no: "A-1003",
    customer: "1",
    state: "paid",
    positions: [
      { sku: "cup", qty: 2 },
      { sku: "tea", qty: 1 },
    ],
  },
  { order_no: "A-1004", customer: "3", state: "cancelled", positions: [] },
];

const products = [
  { sku: "kettle", title: "Steel kettle", price_cents: 4900 },
  { sku: "tea", title: "Green tea", price_cents: 650 },
  { sku: "cup", title: "Stoneware cup", price_cents: 1200 },
  { sku: "tray", title: "Oak tray", price_cents: 2750 },
];

const PAGE_SIZE = 2;

const orderService: Handler = ({ path, query, headers }) => {
  if (headers.authorization !== `Bearer ${SHOP_TOKEN}`) return unauthorized;
  if (path[1]) return foundOr404(orders.find(({ order_no }) => order_no === path[1]));
  const all = orders.filter(({ customer }) => customer === query.get("customer"));
  const end = Number(query.get("cursor")) + PAGE_SIZE;
  return { body: { results: all.slice(end - PAGE_SIZE, end), next_cursor: end < all.length ? String(end) : null } };
};

/** Each is as slow as a real one might be. */
export const shopServices: Record<ShopService, Handler> = {
  login: after(20, login),
  customers: after(40, ({ path }) => foundOr404(customers.find(({ id }) => id === path[1]))),
  loyalty: after(35, ({ path }) => foundOr404(cards.find(({ card_no }) => card_no === path[1]))),
  orders: after(30, orderService),
  catalog: after(50, ({ query }) => ({ body: products.filter(({ sku }) => query.getAll("sku").includes(sku)) })),
};
