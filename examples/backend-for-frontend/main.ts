import { startServices } from "../support/services.js";
import { startShopServer } from "./server.js";
import { shopServices } from "./services.js";

const { urls } = await startServices(shopServices);
const { url } = await startShopServer({ urls, port: Number(process.env.PORT ?? 4000) });
console.log(`GraphQL is at ${url}. Try:

{ account(id: 1) { name orders { id lines { title total { formatted(locale: "de") } } } } }`);
