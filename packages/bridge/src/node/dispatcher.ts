import { createSecureContext } from "node:tls";
import type { Dispatcher } from "undici";

type Pem = string | Uint8Array;

export interface ConnectionOptions {
  /** The URL of a forward proxy, or "env" for HTTP_PROXY, HTTPS_PROXY and NO_PROXY. */
  proxy?: string | URL;
  /** The most connections to one origin. Further requests wait for one. There is no limit by default. */
  connections?: number;
  /** As for Node's `tls.connect`. `ca` replaces the authorities that Node trusts. */
  tls?: { ca?: Pem | Pem[]; cert?: Pem; key?: Pem; pfx?: Uint8Array; passphrase?: string };
}

function checkProxy(proxy: string | URL, name: string): void {
  // The URL is not quoted, since it may hold a password.
  if (!URL.canParse(String(proxy)) || !/^https?:$/.test(new URL(proxy).protocol)) {
    throw new TypeError(`${name} must be an http or https URL`);
  }
}

/** Like curl, this takes a proxy without a scheme for an http one. */
function proxyInEnvironment(name: string): string | undefined {
  const text = process.env[name.toLowerCase()] || process.env[name];
  if (!text) return undefined;
  const proxy = text.includes("://") ? text : `http://${text}`;
  checkProxy(proxy, name);
  return proxy;
}

const proxiesInEnvironment = (): { httpProxy?: string; httpsProxy?: string } => ({
  httpProxy: proxyInEnvironment("HTTP_PROXY"),
  httpsProxy: proxyInEnvironment("HTTPS_PROXY"),
});

/** Throws now what would otherwise fail each request as a network error. */
export function checkConnectionOptions({ proxy, connections, tls }: ConnectionOptions): void {
  if (proxy === "env") proxiesInEnvironment();
  else if (proxy !== undefined) checkProxy(proxy, 'The proxy, unless "env",');
  if (connections !== undefined && !(Number.isInteger(connections) && connections >= 1)) {
    throw new TypeError("connections must be a whole number, 1 or more");
  }
  if (!tls) return;
  if (!tls.cert !== !tls.key) throw new TypeError("tls.cert and tls.key must be given together");
  if ([tls.ca ?? []].flat().some((ca) => !Buffer.from(ca).includes("-----BEGIN"))) {
    throw new TypeError("tls.ca must be the text of a certificate in PEM, not the name of its file");
  }
  createSecureContext(tls as object);
}

/** undici takes longer to load than a whole run may, so it is loaded for the first request. */
export async function createDispatcher({ proxy, connections, tls }: ConnectionOptions): Promise<Dispatcher> {
  const { Agent, EnvHttpProxyAgent, ProxyAgent } = (await import("undici")).default;
  const connect = tls as object | undefined;
  if (proxy === undefined) return new Agent({ connections, connect });
  // Plain http is forwarded and not tunnelled, since proxies commonly allow CONNECT to port 443 only.
  const options = {
    connections,
    connect,
    requestTls: connect,
    proxyTls: { ca: tls?.ca as string },
    proxyTunnel: false,
  };
  return proxy === "env"
    ? new EnvHttpProxyAgent({ ...options, ...proxiesInEnvironment() })
    : new ProxyAgent({ ...options, uri: String(proxy) });
}
