import { examplePath } from "../support/files.js";
import type { Listening } from "../support/listen.js";
import { bridgeServe } from "../support/serve.js";
import { CLIENT_SECRET } from "./login.js";
import type { ShopService } from "./services.js";

/** Runs `bridge serve` in this example's folder, where bridge.config.json names the files. */
export function serveShop(urls: Record<ShopService, string>, flags: string[] = ["--port", "0"]): Promise<Listening> {
  const context = [
    ["--context", JSON.stringify({ urls })],
    ["--context-env", "clientSecret=CLIENT_SECRET"],
    ["--context-header", "authorization"],
  ];
  return bridgeServe([...context.flat(), ...flags], {
    cwd: examplePath("backend-for-frontend"),
    env: { CLIENT_SECRET },
    path: "/graphql",
  });
}
