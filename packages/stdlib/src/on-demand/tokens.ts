// A fault of the token fails with status 401. A fault of the program or of the issuer fails without a status, so that
// it is not taken for the caller's. No error quotes a token, a claim's value or a key.

import { base64url, errors, jwtVerify, type JWTVerifyGetKey, type JWTVerifyOptions } from "jose";
import { toBytes } from "../bytes.js";
import { parseJson } from "../parse-json.js";
import type { Inputs } from "../sync-tool.js";
import { keysAt } from "./signing-keys.js";

// The kind of key decides which algorithms count, and never the token.
const SECRET_ALGORITHMS = ["HS256", "HS384", "HS512"];
const PUBLIC_KEY_ALGORITHMS = "RS256 RS384 RS512 PS256 PS384 PS512 ES256 ES384 ES512 EdDSA Ed25519".split(" ");

const misuse = (need: string): Error => new Error(`std.jwt.verify needs ${need}`);
const refusal = (reason: string): Error => Object.assign(new Error(`The token ${reason}`), { status: 401 });

function keyOf({ secret, jwksUrl }: Inputs): [JWTVerifyGetKey, string[]] {
  if ((secret == null) === (jwksUrl == null)) throw misuse(`either "secret" or "jwksUrl"`);
  if (secret == null) return [keysAt(typeof jwksUrl === "string" ? jwksUrl : ""), PUBLIC_KEY_ALGORITHMS];
  const bytes = toBytes(secret);
  if (!bytes?.length) throw misuse(`text or bytes as "secret", and not empty`);
  // Whoever has the public key could sign with it.
  if (typeof secret === "string" && secret.includes("-----BEGIN ")) throw misuse(`"jwksUrl" for a public key`);
  return [() => bytes, SECRET_ALGORITHMS];
}

/** One that is wired but has no value, such as a setting that is missing, must not turn its check off. */
function expected(input: Inputs, name: "issuer" | "audience"): string[] | undefined {
  if (!(name in input)) return undefined;
  const values = [input[name]].flat();
  if (values.length > 0 && values.every((value) => typeof value === "string" && value)) return values as string[];
  throw misuse(`text or a list of texts as "${name}", and not empty`);
}

function reasonOf(error: errors.JOSEError): string {
  if (error instanceof errors.JWTExpired) return "has expired";
  if (error instanceof errors.JWTClaimValidationFailed) return `has a wrong or missing "${error.claim}" claim`;
  if (error instanceof errors.JOSEAlgNotAllowed) return "is not signed with an algorithm that fits the key";
  if (error instanceof errors.JWKSNoMatchingKey) return "is not signed with a key of the issuer";
  return error instanceof errors.JWSSignatureVerificationFailed ? "has a wrong signature" : "is malformed";
}

async function check(token: string, findKey: JWTVerifyGetKey, options: JWTVerifyOptions): Promise<unknown> {
  try {
    return await jwtVerify(token, findKey, options);
  } catch (error) {
    if (!(error instanceof errors.JWKSMultipleMatchingKeys)) throw error;
    // The token does not say which of the issuer's keys signed it.
    for await (const key of error) {
      try {
        return await jwtVerify(token, key, options);
      } catch (attempt) {
        if (!(attempt instanceof errors.JWSSignatureVerificationFailed)) throw attempt;
      }
    }
    throw new errors.JWSSignatureVerificationFailed();
  }
}

export async function verify(input: Inputs): Promise<unknown> {
  const [findKey, algorithms] = keyOf(input);
  const options = { algorithms, issuer: expected(input, "issuer"), audience: expected(input, "audience") };
  const token = typeof input.in === "string" ? input.in.replace(/^Bearer( +|$)/i, "") : "";
  if (!token) throw refusal("is missing");
  try {
    await check(token, findKey, options);
  } catch (error) {
    const isTokensFault = error instanceof errors.JOSEError && !(error instanceof errors.JWKSInvalid);
    throw isTokensFault ? refusal(reasonOf(error)) : error;
  }
  // Read again, because jose's copy has rounded any long integer, such as a user's id.
  return parseJson(new TextDecoder().decode(base64url.decode(token.split(".")[1]!)), false);
}
