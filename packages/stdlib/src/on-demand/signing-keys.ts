// An issuer's keys are kept for ten minutes. A token that names a key which is not among them makes them be fetched
// again at once, since the issuer may have rotated. Anyone can make up such a token, so a fetch that does not find the
// key is followed by a pause.

import { createRemoteJWKSet, errors, type JWTVerifyGetKey } from "jose";
import { boundedCache } from "../bounded-cache.js";

const MAX_AGE_MS = 600_000;
const PAUSE_MS = 5000;

function parseUrl(text: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.protocol === "https:" || url?.protocol === "http:") return url;
  throw new Error(`std.jwt.verify needs an http or https URL as "jwksUrl"`);
}

function createKeyFinder(jwksUrl: string): JWTVerifyGetKey {
  const url = parseUrl(jwksUrl);
  // jose's own pause follows every fetch, and so refuses a new key for a while after each.
  const keySet = createRemoteJWKSet(url, { cacheMaxAge: MAX_AGE_MS, cooldownDuration: Infinity });
  let keyIds = new Set<string | undefined>();
  let pausedUntil = 0;

  async function fetchKeys(): Promise<void> {
    try {
      await keySet.reload();
      keyIds = new Set(keySet.jwks()!.keys.map(({ kid }) => kid));
    } catch (error) {
      const reason = error instanceof errors.JOSEError ? error.message : "the request failed";
      // oxlint-disable-next-line preserve-caught-error -- fetch's errors may quote the whole URL
      throw new Error(`std.jwt.verify cannot get the keys at ${url.origin}${url.pathname}: ${reason}`);
    }
  }

  return async (header, token) => {
    const isUnknown = (): boolean => header.kid !== undefined && !keyIds.has(header.kid);
    if (!keySet.fresh) await fetchKeys();
    else if (isUnknown() && Date.now() >= pausedUntil) {
      await fetchKeys().finally(() => {
        if (isUnknown()) pausedUntil = Date.now() + PAUSE_MS;
      });
    }
    return keySet(header, token);
  };
}

export const keysAt = boundedCache(256, createKeyFinder);
