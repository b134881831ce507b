// What each example gives as it opens, and the state of each of its tools afterwards.

const TITLES = {
  "A-17": "Gooseneck kettle",
  "A-18": "Cast-iron teapot",
  "A-19": "Stoneware mug",
  "A-20": "Coffee scale",
};
const orders = Object.entries(TITLES);

export const EXPECTED = {
  wires: {
    data: { summary: "A quote for Ada", currency: "EUR", code: "KETTLE", total: { net: 118.5, gross: 142.2 } },
    tools: { toUpperCase: "called", round: "called" },
  },
  tools: {
    data: { name: "Ada Lovelace", contact: { email: "ada@mail.example", city: "London" } },
    tools: { user: "called" },
  },
  demand: {
    data: { name: "Ada Lovelace", avatar: "/avatars/ada.png", orderCount: 4 },
    tools: { user: "called", avatar: "called", orders: "called", loyalty: "skipped" },
  },
  fallbacks: {
    data: { name: "Ada Lovelace", city: "London", avatar: "/avatars/anonymous.png", state: "online" },
    tools: { users: "called", avatars: "failed", geo: "skipped", status: "called" },
  },
  arrays: {
    data: {
      orders: [
        { id: "A-17", total: 39.5, shipping: "standard" },
        { id: "A-19", total: 8.5, shipping: "standard" },
        { id: "A-20", total: 129, shipping: "free" },
      ],
      orderedTotal: 177,
    },
    tools: { orders: "called", sum: "called" },
  },
  batching: {
    data: orders.map(([id, title]) => ({ id, title, seller: id === "A-18" ? "Southware" : "North & Co" })),
    tools: { orders: "called", product: "batched", seller: "called" },
  },
  pages: {
    data: { searched: 7, titles: ["Cast-iron teapot", "Stoneware mug", "Paper filters"] },
    tools: { products: "called" },
  },
  defines: {
    data: { rate: 1.08, amount: 270 },
    tools: { primary: "called", backup: "skipped" },
  },
  rules: {
    data: { status: "sent", reference: "tx-2041" },
    tools: { account: "called", payment: "called", receipt: "called" },
  },
  policy: {
    data: { allowed: false, reasons: ["bad country", "over the limit"] },
    tools: { risk: "called" },
  },
  graphql: {
    data: {
      customer: {
        name: "Ada Lovelace",
        avatar: "/anonymous.png",
        orders: orders.map(([id, title]) => ({ id, product: { title } })),
      },
    },
    tools: { user: "called", avatars: "failed", loyalty: "skipped", orders: "called", product: "batched" },
  },
};
