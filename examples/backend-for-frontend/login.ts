// A made-up identity provider: it signs the customers' tokens, and gives the shop a token of its own.
import { generateKeyPairSync, sign } from "node:crypto";
import { unauthorized, type Handler } from "../support/services.js";

export const CLIENT_SECRET = "shop-demo-secret";
export const SHOP_TOKEN = "shop-demo-token";

const { publicKey, privateKey } = generateKeyPairSync("ec", { namedCurve: "P-256" });
const encode = (part: object): string => Buffer.from(JSON.stringify(part)).toString("base64url");

/** The Authorization header of a customer who has signed in. */
export function signIn(issuer: string, customer: string): string {
  const claims = { iss: issuer, aud: "shop", sub: customer, exp: Math.floor(Date.now() / 1000) + 3600 };
  const signed = `${encode({ alg: "ES256", kid: "demo" })}.${encode(claims)}`;
  const signature = sign("sha256", Buffer.from(signed), { key: privateKey, dsaEncoding: "ieee-p1363" });
  return `Bearer ${signed}.${signature.toString("base64url")}`;
}

export const login: Handler = ({ path, headers }) => {
  if (path[0] === "keys") return { body: { keys: [{ ...publicKey.export({ format: "jwk" }), kid: "demo" }] } };
  if (headers.authorization !== `Basic ${btoa(`shop:${CLIENT_SECRET}`)}`) return unauthorized;
  return { body: { access_token: SHOP_TOKEN, token_type: "Bearer", expires_in: 3600 } };
};
