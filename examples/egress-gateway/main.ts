// Sends the same requests through each provider.
import { startServices } from "../support/services.js";
import { serveGateway } from "./serve.js";
import { providerServices, type Provider } from "./services.js";

const services = await startServices(providerServices);

for (const provider of Object.keys(providerServices) as Provider[]) {
  const gateway = await serveGateway(provider, services.urls[provider]);
  for (const to of ["+15550100", "+00000000"]) {
    const body = JSON.stringify({ to, text: "Your parcel is on its way" });
    const reply = await fetch(gateway.url, { method: "POST", headers: { "content-type": "application/json" }, body });
    console.log(provider.padEnd(10), reply.status, await reply.text());
  }
  await gateway.close();
}
await services.close();
