import { startServices } from "../support/services.js";
import { signIn } from "./login.js";
import { serveShop } from "./serve.js";
import { shopServices } from "./services.js";

const { urls } = await startServices(shopServices);
const { url } = await serveShop(urls, ["--port", process.env.PORT ?? "4000", "--watch"]);
console.log(`The shop is at ${url}, and reloads when you save one of its files. Try:

curl ${url} -H 'Content-Type: application/json' \\
  -d '{ "query": "{ me { name orders { id lines { product { title } } } } }" }' \\
  -H 'Authorization: ${signIn(urls.login, "1")}'`);
