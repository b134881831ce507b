import { toNumber } from "../../to-number.js";
import { BoundedMap } from "../../bounded-cache.js";
import { DEFAULT_OPTIONS } from "../build/options.js";
import { valueAt } from "../build/fields.js";
import type { Caller } from "../caller.js";
import { RequestError } from "../errors.js";
import { Flight } from "../flight.js";
import { bodyOf, isSuccess } from "../read/result.js";
import { REDIRECTS } from "../reply.js";
import type { HttpRequest, OAuthClient, Reply, Send } from "../types.js";
import { sourceOf } from "./redirects.js";

interface Token {
  authorization: string;
  renewAt: number;
}

const MAX_REPLY_BYTES = 2 ** 20;
/** RFC 6749, 5.2. Whatever else a refusal says may quote the secret. */
const REFUSALS = /^(invalid_(request|client|grant|scope)|unauthorized_client|unsupported_grant_type|access_denied)$/;

function tokenRequestOf({ options, traceHeaders }: HttpRequest, client: OAuthClient): HttpRequest {
  const { timeoutMs, breaker, retry } = options;
  const headers = new Map([["accept", "application/json"]]);
  if (client.authorization) headers.set("authorization", client.authorization);
  return {
    method: "POST",
    url: client.url,
    headers,
    traceHeaders,
    body: client.form,
    loadBody: undefined,
    contentType: "application/x-www-form-urlencoded",
    // No redirect is followed, since the form may hold the secret.
    options: { ...DEFAULT_OPTIONS, timeoutMs, breaker, accept: REDIRECTS, as: "json", maxBytes: MAX_REPLY_BYTES },
    cache: 0,
    isRead: false,
    retries: retry,
    maxBytes: MAX_REPLY_BYTES,
    journal: undefined,
  };
}

function readToken(request: HttpRequest, reply: Reply, askedAt: number): Token {
  let body: unknown;
  try {
    body = bodyOf(request, { ...reply, status: 200 });
  } catch {
    // What is not JSON has no fields, which is reported below.
  }
  const field = (name: string): unknown => valueAt(body, [name]);
  const fail = (problem: string): never => {
    throw new RequestError(request, `no OAuth2 token was issued: ${problem}`);
  };
  if (!isSuccess(reply.status)) {
    const refusal = field("error");
    fail(`status ${reply.status}${typeof refusal === "string" && REFUSALS.test(refusal) ? ` (${refusal})` : ""}`);
  }
  const token = field("access_token");
  if (typeof token !== "string" || !/^[!-~][ -~]*$/.test(token)) return fail("the reply has no access_token to send");
  if (!/bearer/i.test((field("token_type") as string) ?? "bearer")) fail("its token_type is not Bearer");
  const seconds = toNumber(field("expires_in")) ?? Infinity;
  return { authorization: `Bearer ${token}`, renewAt: askedAt + (seconds - Math.min(seconds / 10, 60)) * 1000 };
}

/** Gets, keeps and sends client-credentials tokens. It lies under the cache, which knows a client and not its tokens. */
export function withSignIn(send: Send): Send {
  const tokens = new BoundedMap<string, Token>(4096);
  const flights = new Map<string, Flight<Token>>();

  function tokenFor(request: HttpRequest, caller: Caller, client: OAuthClient): Token | Promise<Token> {
    const { key } = client;
    const kept = tokens.get(key);
    if (kept && Date.now() < kept.renewAt) return kept;
    const pending = flights.get(key);
    if (pending?.admits(caller)) return pending.join(caller);

    const flight = new Flight<Token>(caller);
    const joined = flight.join(caller);
    const tokenRequest = tokenRequestOf(request, client);
    const askedAt = Date.now();
    flights.set(key, flight);
    void send(tokenRequest, flight)
      .then((reply) => {
        const token = readToken(tokenRequest, reply, askedAt);
        tokens.set(key, token);
        flight.succeed(token);
      })
      .catch((error: unknown) => flight.fail(error))
      .finally(() => flights.get(key) === flight && flights.delete(key));
    return joined;
  }

  async function sendSignedIn(request: HttpRequest, caller: Caller, client: OAuthClient): Promise<Reply> {
    for (let isRenewed = false; ; isRenewed = true) {
      const token = await tokenFor(request, caller, client);
      const headers = new Map(request.headers).set("authorization", token.authorization);
      const reply = await send({ ...request, headers }, caller);
      // Another origin, reached by a redirect, was never shown the token.
      if (reply.status !== 401 || isRenewed || sourceOf(request, reply).origin !== request.url.origin) return reply;
      // A call that was refused sooner may have replaced it already.
      if (tokens.get(client.key) === token) tokens.delete(client.key);
    }
  }

  return (request, caller) => {
    const { oauth } = request.options;
    return oauth ? sendSignedIn(request, caller, oauth) : send(request, caller);
  };
}
