const { createHmac } = require("node:crypto");
const { createServer } = require("node:http");
const { executeBridge, parseBridge, std } = require("@bridgelang/bridge");
const { createNodeHttpCall } = require("@bridgelang/bridge/node");
const { regressionTest } = require("@bridgelang/testing");

const dataOf = async (body, input, tools) => {
  const document = parseBridge(`version 1.6\nbridge Query.q { ${body} }`);
  return (await executeBridge({ document, operation: "Query.q", input, tools })).data;
};

test("a library that is loaded on demand", async () => {
  const secret = "a secret of at least thirty-two bytes";
  const parts = [{ alg: "HS256" }, { sub: "ada", exp: 2 ** 32 }];
  const signed = parts.map((part) => Buffer.from(JSON.stringify(part)).toString("base64url")).join(".");
  const token = `${signed}.${createHmac("sha256", secret).update(signed).digest("base64url")}`;
  expect(await dataOf("output <- jwt.verify(input.token, secret: input.secret).sub", { token, secret })).toBe("ada");
});

test.each([
  ["fetch", undefined],
  ["undici", { std: { ...std, httpCall: createNodeHttpCall() } }],
])("a call over %s, and its failure", async (_, tools) => {
  const server = createServer(({ url }, response) =>
    response
      .writeHead(url === "/ids" ? 200 : 404, { "content-type": "application/json", connection: "close" })
      .end("[1,2]"),
  );
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  const body = `with std.httpCall as api   api.baseUrl <- input.url
    output <- [...api(path: "/ids"), api(path: "/other") catch e => e.status]`;
  try {
    expect(await dataOf(body, { url: `http://127.0.0.1:${server.address().port}` }, tools)).toEqual([1, 2, 404]);
  } finally {
    server.close();
  }
});

regressionTest("the kit", {
  bridge: "version 1.6\nbridge Query.q { output <- { twice: input.n * 2 } }",
  scenarios: { "Query.q": { two: { input: { n: 2 }, assertData: { twice: 4 }, assertTraces: 0 } } },
});
