import assert from "node:assert/strict";
import { createHmac, createPublicKey, sign } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { describe, test } from "node:test";
import { parseBridge } from "@bridgelang/parser";
import { std } from "@bridgelang/stdlib";
import fc from "fast-check";
import { OAuth2Server } from "oauth2-mock-server";
import { engines } from "../support/engines.js";

const encode = (value) => Buffer.from(typeof value === "string" ? value : JSON.stringify(value)).toString("base64url");
const headerOf = (token) => JSON.parse(Buffer.from(token.split(".")[0], "base64url"));

function signWithSecret(secret, claims, header = {}) {
  const signed = `${encode({ ...header, alg: "HS256" })}.${encode(claims)}`;
  return `${signed}.${createHmac("sha256", secret).update(signed).digest("base64url")}`;
}

const withHeader = (token, changes) => token.replace(/^[^.]*/, encode({ ...headerOf(token), ...changes }));

let issuers = 0;

async function startIssuer(t, algorithm = "ES256") {
  const host = { fetches: 0, isDown: false };
  /** Drops the keys that it had. */
  host.rotate = async () => {
    const { issuer, service } = new OAuth2Server();
    Object.assign(host, { issuer, service });
    issuer.url = host.url;
    await issuer.keys.generate(algorithm);
  };
  host.token = ({ claims, ...options } = {}) =>
    host.issuer.buildToken({
      scopesOrTransform: (_, payload) => Object.assign(payload, { sub: "ada", aud: "shop" }, claims),
      ...options,
    });
  const server = createServer((request, response) => {
    host.fetches++;
    if (host.isDown) response.writeHead(503).end();
    else host.service.requestHandler(request, response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  t.after(() => server.close().closeAllConnections());
  host.url = `http://127.0.0.1:${server.address().port}`;
  // Keys are cached by URL, and a port may be given out again.
  host.jwksUrl = `${host.url}/jwks?private=${issuers++}`;
  await host.rotate();
  return host;
}

const document = parseBridge(`version 1.6
  bridge Query.who {
    output <- jwt.verify(input.token, jwksUrl: context.jwksUrl, issuer: context.url, audience: ["admin", "shop"]).sub
      catch e => [e.status, e.message]
  }`);

for (const [engine, execute] of Object.entries(engines)) {
  describe(`jwt.verify against an issuer (${engine})`, () => {
    const who = async (context, token) =>
      (await execute({ document, operation: "Query.who", input: { token: await token }, context })).data;

    test("takes its tokens, with one fetch of the keys", async (t) => {
      const host = await startIssuer(t, "RS256");
      const token = await host.token();
      const answers = await Promise.all([token, `Bearer ${token}`, `bearer ${token}`].map((each) => who(host, each)));
      assert.deepEqual([...answers, await who(host, token), host.fetches], ["ada", "ada", "ada", "ada", 1]);
    });

    test("takes a rotated key at once, and then refuses the one that was dropped", async (t) => {
      const host = await startIssuer(t);
      const old = await host.token();
      assert.equal(await who(host, old), "ada");
      for (const round of [1, 2]) {
        await host.rotate();
        const token = await host.token();
        assert.deepEqual(await Promise.all([who(host, token), who(host, token)]), ["ada", "ada"]);
        assert.equal(host.fetches, 1 + round);
      }
      assert.deepEqual(await who(host, old), [401, "The token is not signed with a key of the issuer"]);
    });

    test("refuses a token whose algorithm was swapped", async (t) => {
      const host = await startIssuer(t, "RS256");
      const token = await host.token();
      const [jwk] = host.issuer.keys.toJSON();
      const publicKey = createPublicKey({ key: jwk, format: "jwk" }).export({ type: "spki", format: "pem" });
      const forged = signWithSecret(publicKey, { sub: "eve", aud: "shop", iss: host.url }, headerOf(token));
      const unsigned = withHeader(token, { alg: "none" }).replace(/[^.]*$/, "");
      for (const bad of [forged, unsigned, ...["PS256", "RS512", "ES256"].map((alg) => withHeader(token, { alg }))]) {
        assert.equal((await who(host, bad))[0], 401);
      }
      assert.equal(host.fetches, 1);
      await assert.rejects(std.jwt.verify({ in: forged, secret: publicKey }), /needs "jwksUrl" for a public key/);
      await assert.rejects(std.jwt.verify({ in: token, secret: "shared" }), { status: 401 });
    });

    test("says why it refuses a token", async (t) => {
      const host = await startIssuer(t);
      const [header, , signature] = (await host.token()).split(".");
      const reasons = [
        [undefined, "is missing"],
        ["Bearer ", "is missing"],
        ["a.b", "is malformed"],
        [`${header}.${encode({ sub: "eve" })}.${signature}`, "has a wrong signature"],
        [host.token({ expiresIn: -10 }), "has expired"],
        [host.token({ claims: { nbf: 4e9 } }), `has a wrong or missing "nbf" claim`],
        [host.token({ claims: { aud: "other" } }), `has a wrong or missing "aud" claim`],
        [host.token({ claims: { iss: undefined } }), `has a wrong or missing "iss" claim`],
      ];
      for (const [token, reason] of reasons) assert.deepEqual(await who(host, token), [401, `The token ${reason}`]);
    });

    test("made-up key ids cause one fetch in five seconds, and keys last ten minutes", async (t) => {
      const host = await startIssuer(t);
      const token = await host.token();
      let now = Date.now();
      t.mock.method(Date, "now", () => now);
      await who(host, token);
      for (const kid of "abcdef") assert.equal((await who(host, withHeader(token, { kid })))[0], 401);
      assert.equal(host.fetches, 2);

      await host.rotate();
      now += 5000;
      const second = await host.token();
      assert.equal(await who(host, second), "ada");
      await host.rotate();
      assert.equal(await who(host, second), "ada");
      now += 600_000;
      assert.equal((await who(host, second))[0], 401);
    });

    test("tries each key for a token that names none", async (t) => {
      const host = await startIssuer(t);
      const { kid } = await host.issuer.keys.generate("ES256");
      const signed = `${encode({ alg: "ES256" })}.${(await host.token()).split(".")[1]}`;
      const key = { key: host.issuer.keys.get(kid), format: "jwk", dsaEncoding: "ieee-p1363" };
      assert.equal(
        await who(host, `${signed}.${sign("sha256", Buffer.from(signed), key).toString("base64url")}`),
        "ada",
      );
      const token = await host.token({ kid });
      assert.deepEqual(await who(host, withHeader(token, { kid: undefined })), [
        401,
        "The token has a wrong signature",
      ]);
    });

    test("an issuer that is down is not the caller's fault, and is asked again", async (t) => {
      const host = await startIssuer(t);
      host.isDown = true;
      const [status, message] = await who(host, host.token());
      assert.equal(status, undefined);
      assert.match(message, /cannot get the keys at http:\/\/127\.0\.0\.1:\d+\/jwks: Expected 200/);
      host.isDown = false;
      assert.equal(await who(host, host.token()), "ada");
    });
  });
}

test("whatever is changed in a token, it is refused with status 401", async (t) => {
  const host = await startIssuer(t);
  const token = await host.token();
  const words = fc.constantFrom("none", "HS256", "RS256", "ES256", "EdDSA", "__proto__", "b64", ["b64"], ["x"], false);
  const changes = fc.dictionary(
    fc.constantFrom("alg", "kid", "crit", "b64", "typ", "jwk"),
    fc.oneof(words, fc.jsonValue()),
  );
  const damaged = fc.oneof(
    changes.map((change) => withHeader(token, { ...change, changed: true })),
    fc
      .tuple(fc.nat(2), fc.oneof(fc.json().map(encode), fc.string({ unit: "binary" })))
      .map(([n, part]) => token.split(".").with(n, part).join(".")),
  );
  const property = fc.asyncProperty(damaged, fc.constantFrom({ jwksUrl: host.jwksUrl }, { secret: "k" }), (bad, key) =>
    assert.rejects(std.jwt.verify({ in: bad, ...key }), { status: 401 }),
  );
  await fc.assert(property, { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 400) });
});

test("a long integer among the claims stays exact", async () => {
  const token = signWithSecret("key", `{"sub":1234567890123456789}`);
  assert.deepEqual(await std.jwt.verify({ in: token, secret: "key" }), { sub: "1234567890123456789" });
});

test("a mistake of the program fails without a status", async () => {
  const token = signWithSecret("", {});
  const mistakes = [
    {},
    { secret: "" },
    { secret: "k", jwksUrl: "x" },
    { jwksUrl: "keys.json" },
    { secret: "k", audience: [] },
  ];
  for (const inputs of mistakes) {
    const isMistake = ({ status, message }) => status === undefined && message.startsWith("std.jwt.verify needs");
    await assert.rejects(std.jwt.verify({ in: token, ...inputs }), isMistake);
  }
});
