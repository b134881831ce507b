// Sends the same request through each provider, or through the provider files named on the command line.
import { basename } from "node:path";
import { examplePath } from "../support/files.js";
import { startServices } from "../support/services.js";
import { startGateway } from "./gateway.js";
import { providerServices, secrets } from "./services.js";

const named = process.argv.slice(2);
const bundled = Object.keys(providerServices).map((name) => examplePath(`egress-gateway/providers/${name}.bridge`));
const services = await startServices(providerServices);

for (const providerFile of named.length > 0 ? named : bundled) {
  const gateway = await startGateway({ providerFile, context: { urls: services.urls, secrets }, logger: console });
  const body = JSON.stringify({ to: "+15550100", text: "Your parcel is on its way" });
  const reply = await fetch(`${gateway.url}/texts`, { method: "POST", body });
  console.log(basename(providerFile).padEnd(17), reply.status, await reply.text());
  await gateway.close();
}
await services.close();
