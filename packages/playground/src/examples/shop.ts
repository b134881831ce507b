// The mock services that several examples share.

import { route } from "./example.js";

export const usersRoute = route(
  "https://users.example/users/:id",
  120,
  {
    "1": { name: "Ada Lovelace", nickname: "", email: "ada@mail.example", city: "London" },
    "2": { name: "Grace Hopper", nickname: "Amazing Grace", email: "grace@mail.example", city: null },
  },
  { key: "id" },
);

export const ordersRoute = route(
  "https://shop.example/orders",
  150,
  {
    "1": [
      { id: "A-17", sku: "kettle", cents: 3950, status: "shipped", seller: "north" },
      { id: "A-18", sku: "teapot", cents: 2400, status: "cancelled", seller: "south" },
      { id: "A-19", sku: "mug", cents: 850, status: "paid", seller: "north" },
      { id: "A-20", sku: "scale", cents: 12900, status: "paid", seller: "north" },
    ],
    "2": [{ id: "G-01", sku: "mug", cents: 850, status: "paid", seller: "south" }],
  },
  { key: "user" },
);

export const productsRoute = route(
  "https://shop.example/products",
  110,
  [
    { id: "kettle", title: "Gooseneck kettle", cents: 3950 },
    { id: "teapot", title: "Cast-iron teapot", cents: 2400 },
    { id: "mug", title: "Stoneware mug", cents: 850 },
    { id: "scale", title: "Coffee scale", cents: 12900 },
    { id: "grinder", title: "Hand grinder", cents: 6400 },
    { id: "filters", title: "Paper filters", cents: 450 },
    { id: "tray", title: "Oak tray", cents: 3200 },
  ],
  { filter: "id" },
);

export const avatarsRoute = route("https://avatars.example", 90, { url: "/avatars/ada.png" });

export const loyaltyRoute = route("https://loyalty.example/points/:id", 700, { balance: 1280 });
