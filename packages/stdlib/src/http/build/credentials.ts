import { toBase64 } from "../../bytes.js";
import { refuse } from "../errors.js";
import type { HttpOptions, OAuthClient } from "../types.js";
import { checkHeaderText } from "./headers.js";
import { groupInput, textInput, wordInput } from "./option-table.js";
import { encodeForm, encodeFormText } from "./parameters.js";
import { baseOf, hrefOf, parseHttpUrl } from "./url.js";

const basicHeader = (user: string, password: string): string =>
  `Basic ${toBase64(new TextEncoder().encode(`${user}:${password}`))}`;

function readBasic(value: unknown): string {
  const basic = groupInput(value, "http.auth.basic");
  const user = textInput(basic.user, "http.auth.basic.user");
  // The server would take what follows it for the start of the password.
  if (user.includes(":")) refuse("http.auth.basic.user cannot have a colon");
  return basicHeader(user, textInput(basic.password, "http.auth.basic.password"));
}

function readBearer(value: unknown): string {
  const token = checkHeaderText(textInput(value, "http.auth.bearer"), "http.auth.bearer");
  return `Bearer ${textInput(token.trim(), "http.auth.bearer")}`;
}

function readOAuthClient(value: unknown): OAuthClient {
  const name = "http.auth.oauth2";
  const given = groupInput(value, name);
  const tokenUrl = textInput(given.tokenUrl, `${name}.tokenUrl`);
  if (!parseHttpUrl(tokenUrl)) refuse(`${name}.tokenUrl must be an http or https URL`);
  const id = textInput(given.clientId, `${name}.clientId`);
  const secret = textInput(given.clientSecret, `${name}.clientSecret`);
  const isInBody = wordInput(given.credentialsIn ?? "header", `${name}.credentialsIn`) === "body";
  const optional = (key: string): string | undefined =>
    [given[key] ?? []]
      .flat()
      .filter((part) => part !== "")
      .map((part) => textInput(part, `${name}.${key}`))
      .join(" ") || undefined;
  const fields = { grant_type: "client_credentials", scope: optional("scope"), audience: optional("audience") };
  const form = encodeForm(isInBody ? { ...fields, client_id: id, client_secret: secret } : fields, "repeat");
  // RFC 6749, 2.3.1: both are encoded as in a form first.
  const authorization = isInBody ? undefined : basicHeader(encodeFormText(id), encodeFormText(secret));
  const url = baseOf(tokenUrl);
  return { url, authorization, form, key: `${hrefOf(url)} ${form} ${authorization}` };
}

/** Reads `http.auth`. A scheme that is null is off, so that a tool block can replace the one that it inherits. */
export function readCredentials(value: unknown, options: HttpOptions): void {
  const auth = groupInput(value, "http.auth");
  const names = Object.keys(auth);
  const wired = names.filter((name) => auth[name] != null);
  if (wired.length > 1) refuse(`http.auth has ${wired.join(" and ")}, but takes one`);
  const [scheme] = wired;
  if (scheme === "basic") options.authorization = readBasic(auth.basic);
  else if (scheme === "bearer") options.authorization = readBearer(auth.bearer);
  else if (scheme === "oauth2") options.oauth = readOAuthClient(auth.oauth2);
  else refuse(`${names.length === 1 ? `http.auth.${names[0]}` : "the credential in http.auth"} is missing or empty`);
}
