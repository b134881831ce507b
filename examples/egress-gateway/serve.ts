import { examplePath } from "../support/files.js";
import type { Listening } from "../support/listen.js";
import { bridgeServe } from "../support/serve.js";
import { secrets, type Provider } from "./services.js";

/** Runs `bridge serve` on the contract and one provider's file. */
export function serveGateway(provider: Provider, url: string, flags: string[] = []): Promise<Listening> {
  const args = [
    ["gateway.bridge", `providers/${provider}.bridge`, "--port", "0"],
    ["--context", JSON.stringify({ urls: { [provider]: url } })],
    ["--context-env", `secrets.${provider}=SECRET`],
  ];
  const env = { SECRET: secrets[provider] };
  return bridgeServe([...args.flat(), ...flags], {
    cwd: examplePath("egress-gateway"),
    env,
    path: "/Mutation.sendText",
  });
}
