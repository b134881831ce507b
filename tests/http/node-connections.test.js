import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:https";
import { test } from "node:test";
import { createNodeHttpCall } from "@bridgelang/bridge/node";
import { Server as ProxyServer } from "proxy-chain";
import selfsigned from "selfsigned";
import { json, serve, until } from "./support.js";

async function certificateFor(name) {
  const extensions = [{ name: "subjectAltName", altNames: [{ type: 7, ip: "127.0.0.1" }] }];
  const made = await selfsigned.generate([{ name: "commonName", value: name }], {
    keyType: "ec",
    algorithm: "sha256",
    extensions,
  });
  return { cert: made.cert, key: made.private };
}

const [service, client, stranger] = await Promise.all(["service", "client", "stranger"].map(certificateFor));
const tls = { ca: service.cert, ...client };

/** Takes only `client`'s certificate, and answers with the name in it. */
async function serveTls(t) {
  const options = { ...service, ca: client.cert, requestCert: true };
  const server = createServer(options, ({ socket }, response) =>
    json(response, socket.getPeerCertificate().subject.CN),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  t.after(() => server.close().closeAllConnections());
  return `https://127.0.0.1:${server.address().port}`;
}

/** A forward proxy that asks for a password. `passed` lists how each request came to it. */
async function startProxy(t) {
  const passed = [];
  const prepareRequestFunction = ({ request, username, password }) => {
    const isKnown = username === "me" && password === "p@ss";
    if (isKnown) passed.push(request.method);
    return { requestAuthentication: !isKnown };
  };
  const proxy = new ProxyServer({ host: "127.0.0.1", port: 0, prepareRequestFunction });
  await proxy.listen();
  t.after(() => proxy.close(true));
  return { passed, proxy: `http://me:p%40ss@127.0.0.1:${proxy.port}` };
}

function setEnvironment(t, variables) {
  const { env } = process;
  process.env = variables;
  t.after(() => (process.env = env));
}

test("TLS with a private authority and a client certificate", async (t) => {
  const baseUrl = await serveTls(t);
  assert.equal(await createNodeHttpCall({ tls })({ baseUrl }), "client");
  await assert.rejects(createNodeHttpCall({ tls: client })({ baseUrl }), /network error \(\w*SELF_SIGNED\w*\)/);
  for (const refused of [{ ca: service.cert }, { ...tls, ...stranger }]) {
    await assert.rejects(createNodeHttpCall({ tls: refused })({ baseUrl }), /network error/);
  }
});

test("one certificate's reply is not given to another through a store", async (t) => {
  const input = { baseUrl: await serveTls(t), cache: 60 };
  const cacheStore = new Map();
  assert.equal(await createNodeHttpCall({ cacheStore, tls })(input), "client");
  assert.equal(cacheStore.size, 1);
  await assert.rejects(createNodeHttpCall({ cacheStore, tls: { ...tls, ...stranger } })(input), /network error/);
});

test("a proxy forwards http and tunnels https, and its password goes no further", async (t) => {
  const { proxy, passed } = await startProxy(t);
  const { origin, seen } = await serve(t, ({ url, body }, response) => json(response, [url, body]));
  const httpCall = createNodeHttpCall({ proxy, tls });
  assert.deepEqual(await httpCall({ baseUrl: origin, path: "/a?b=1", method: "POST", c: 1 }), ["/a?b=1", `{"c":1}`]);
  assert.equal(await httpCall({ baseUrl: await serveTls(t) }), "client");
  assert.deepEqual([passed, seen[0].headers["proxy-authorization"]], [["POST", "CONNECT"], undefined]);
});

test("a proxy's refusal is a failure that quotes no password", async (t) => {
  const httpCall = createNodeHttpCall({ proxy: (await startProxy(t)).proxy.replace("p%40ss", "wrong"), tls });
  for (const baseUrl of [(await serve(t)).origin, await serveTls(t)]) {
    await assert.rejects(httpCall({ baseUrl }), ({ message }) => /Proxy.*407/.test(message) && !/wrong/.test(message));
  }
});

test('"env" follows HTTP_PROXY, HTTPS_PROXY and NO_PROXY, and nothing else does', async (t) => {
  const [plain, secure] = [await startProxy(t), await startProxy(t)];
  const [proxied, direct] = [(await serve(t)).origin, (await serve(t)).origin];
  setEnvironment(t, {
    HTTP_PROXY: plain.proxy.slice("http://".length),
    https_proxy: secure.proxy,
    NO_PROXY: new URL(direct).host,
  });
  const httpCall = createNodeHttpCall({ proxy: "env", tls });
  for (const baseUrl of [proxied, direct, await serveTls(t)]) await httpCall({ baseUrl });
  await createNodeHttpCall()({ baseUrl: proxied });
  assert.deepEqual([plain.passed, secure.passed], [["GET"], ["CONNECT"]]);
});

test("requests past `connections` wait, and one that is aborted meanwhile is never sent", async (t) => {
  const { origin, seen } = await serve(t, ({ url }, response, nth) => nth > 1 && json(response, url));
  const httpCall = createNodeHttpCall({ connections: 1 });
  const controller = new AbortController();
  const [first, aborted, last] = [{}, controller, {}].map((context, path) =>
    httpCall({ baseUrl: origin, path }, context),
  );
  await until(() => seen.length === 1);
  controller.abort(new Error("stop"));
  await assert.rejects(aborted, /stop/);
  json(seen[0].response, "first");
  assert.deepEqual([await first, await last, seen.length], ["first", "/2", 2]);
});

test("wrong options are refused when the tool is made", (t) => {
  setEnvironment(t, { HTTPS_PROXY: "ftp://me:hush@127.0.0.1" });
  for (const [options, message] of [
    [{ proxy: "127.0.0.1:3128" }, /proxy, unless "env", must be an http or https URL$/],
    [{ proxy: "env" }, /: HTTPS_PROXY must be an http or https URL$/],
    [{ connections: 0 }, /connections must be/],
    [{ tls: { ca: "ca.pem" } }, /not the name of its file/],
    [{ tls: { cert: client.cert } }, /given together/],
    [{ tls: { cert: client.cert, key: stranger.key } }, /mismatch/],
  ]) {
    assert.throws(() => createNodeHttpCall(options), message);
  }
});
