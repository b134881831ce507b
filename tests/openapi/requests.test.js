// What an imported program sends.
import assert from "node:assert/strict";
import { gives, integer, json, list, object, openapi, parameter, servedTest, string, takes } from "./support.js";

const COLOUR = object({ R: integer, G: integer });
const VALUES = { text: [string, '"a/b c"'], list: [list(string), '["a,b", "c"]'], object: [COLOUR, "{ R: 1, G: 2 }"] };

const STYLES = [
  ["path", "simple", false, { text: "a%2Fb%20c", list: "a%2Cb,c", object: "R,1,G,2" }],
  ["path", "simple", true, { list: "a%2Cb,c", object: "R=1,G=2" }],
  ["path", "label", false, { text: ".a%2Fb%20c", list: ".a%2Cb,c", object: ".R,1,G,2" }],
  ["path", "label", true, { list: ".a%2Cb.c", object: ".R=1.G=2" }],
  ["path", "matrix", false, { text: ";v=a%2Fb%20c", list: ";v=a%2Cb,c", object: ";v=R,1,G,2" }],
  ["path", "matrix", true, { list: ";v=a%2Cb;v=c", object: ";R=1;G=2" }],
  ["query", "form", true, { text: "v=a%2Fb%20c", list: "v=a%2Cb&v=c", object: "R=1&G=2" }],
  ["query", "form", false, { list: "v=a%2Cb,c", object: "v=R%2C1%2CG%2C2" }],
  ["query", "spaceDelimited", false, { list: "v=a%2Cb%20c" }],
  ["query", "pipeDelimited", false, { list: "v=a%2Cb%7Cc" }],
  ["query", "deepObject", true, { list: "v%5B%5D=a%2Cb&v%5B%5D=c", object: "v%5BR%5D=1&v%5BG%5D=2" }],
  ["header", "simple", false, { text: "a/b c", list: "a,b,c", object: "R,1,G,2" }],
  ["header", "simple", true, { object: "R=1,G=2" }],
  ["cookie", "form", false, { text: "v=a%2Fb%20c", list: "v=a%2Cb,c" }],
].flatMap(([place, style, explode, results]) =>
  Object.entries(results).map(([kind, sent]) => ({ place, style, explode, kind, sent })),
);

const styled = STYLES.map(({ place, style, explode, kind }, n) => {
  const get = { operationId: `op${n}`, parameters: [parameter(place, "v", VALUES[kind][0], { style, explode })] };
  return [place === "path" ? `/op${n}/{v}` : `/op${n}`, { get }];
});

servedTest("each style and explode", openapi(Object.fromEntries(styled)), async (ask) => {
  const sentIn = (place, { url, headers }) =>
    ({ path: url.split("/")[2], query: url.split("?")[1], header: headers.v, cookie: headers.cookie })[place];
  for (const [n, row] of STYLES.entries()) {
    const { request } = await ask(`{ op${n}(v: ${VALUES[row.kind][1]}) }`);
    assert.deepEqual({ ...row, sent: sentIn(row.place, request) }, row);
    if (row.place !== "path") assert.equal(sentIn(row.place, (await ask(`{ op${n} }`)).request), undefined);
  }
});

const awkward = [
  parameter("query", "id"),
  parameter("path", "id"),
  parameter("header", "X-Request-ID"),
  ...["path", "method", "baseUrl", "http", "from", "input", "constructor", "page[size]"].map((name) =>
    parameter("query", name),
  ),
  parameter("query", "tags", list(string)),
  parameter("query", "ids", list(integer), { explode: false }),
  { in: "query", name: "where", content: { "application/json": { schema: COLOUR } } },
];

servedTest(
  "parameters whose names clash with one another, the language or the client",
  openapi({ "/things/{id}/{part}": { parameters: awkward, get: {}, put: takes(string) } }),
  async (ask) => {
    const given = `id: "1", part: "p", idQuery: "2", xRequestId: "r", path: "a", method: "b", baseUrl: "c", http: "d", from: "e", pageSize: "f", tags: ["g", "h"], ids: [3, 4], where: { R: 5 }`;
    const sent =
      '/things/1/p?id=2&from=e&page[size]=f&tags=g&tags=h&ids=3,4&where={"R":5}&path=a&method=b&baseUrl=c&http=d';
    const sorted = (url) => decodeURIComponent(url).split(/[?&]/).sort();
    const { request } = await ask(`{ getThingsByIdByPart(${given}) }`);
    assert.deepEqual(
      [request.method, sorted(request.url), request.headers["x-request-id"]],
      ["GET", sorted(sent), "r"],
    );
    const put = (await ask(`mutation { putThingsByIdByPart(${given}, input: "x", inputQuery: "y") }`)).request;
    assert.deepEqual([put.method, sorted(put.url)], ["PUT", sorted(`${sent}&input=y`)]);
    assert.deepEqual([put.body, put.headers["content-type"]], ['"x"', "application/json"]);
  },
);

const FORM = object({ name: string, tags: list(string), colour: COLOUR });
const bodies = openapi({
  "/patch": { patch: takes(object({ a: { type: ["string", "null"] }, b: string }), "application/merge-patch+json") },
  "/long": { post: { ...takes(object({ id: { ...integer, format: "int64" } })), ...gives(object({ id: integer })) } },
  "/form": { post: takes(FORM, "application/x-www-form-urlencoded") },
  "/parts": { post: takes(object({ file: { ...string, format: "binary" }, colour: COLOUR }), "multipart/form-data") },
  "/bytes": { put: takes({}, "image/png") },
  "/text": { put: takes(string, "text/markdown") },
  "/free": { post: takes({}) },
  "/none": { post: {} },
});

servedTest("bodies of each type", bodies, async (ask) => {
  const sent = async (field, variables) => {
    const { request } = await ask(`mutation ${variables ? "($file: Upload!)" : ""} { ${field} }`, { variables });
    return [request.headers["content-type"]?.split(";")[0], request.body];
  };
  const file = new File(["content"], "a.txt");
  assert.deepEqual(await sent("patchPatch(input: { a: null })"), ["application/merge-patch+json", '{"a":null}']);
  assert.deepEqual(await sent('postForm(input: { name: "a b", tags: ["x", "y"], colour: { R: 1 } })'), [
    "application/x-www-form-urlencoded",
    "name=a+b&tags=x&tags=y&colour%5BR%5D=1",
  ]);
  const [type, parts] = await sent("postParts(input: { file: $file, colour: { R: 1 } })", { file });
  assert.equal(type, "multipart/form-data");
  assert.match(parts, /name="file"; filename="a.txt".*\r\n\r\ncontent\r\n.*name="colour"\r\n\r\n\{"R":1\}\r\n/s);
  assert.deepEqual(await sent("putBytes(input: $file)", { file }), ["image/png", "content"]);
  assert.deepEqual(await sent('putText(input: "# Hi")'), ["text/markdown", "# Hi"]);
  assert.deepEqual(await sent('postFree(input: "text")'), ["application/json", '"text"']);
  assert.deepEqual(await sent("postFree(input: { a: [1] })"), ["application/json", '{"a":[1]}']);
  assert.deepEqual(await sent("postNone"), [undefined, ""]);
});

servedTest("a long integer keeps its digits both ways", bodies, async (ask) => {
  const reply = (response, { body }) => response.writeHead(200, { "content-type": "application/json" }).end(body);
  for (const id of ["9007199254740993", '"9007199254740993"']) {
    const { data, request } = await ask(`mutation { postLong(input: { id: ${id} }) { id } }`, { reply });
    assert.deepEqual([request.body, data.postLong.id], ['{"id":9007199254740993}', "9007199254740993"]);
  }
  const { request } = await ask("mutation { postLong(input: { id: 7 }) { __typename } }");
  assert.equal(request.body, '{"id":7}');
});

const securitySchemes = {
  key: { type: "apiKey", in: "header", name: "X-Key" },
  "query key": { type: "apiKey", in: "query", name: "key" },
  session: { type: "apiKey", in: "cookie", name: "sid" },
  basic: { type: "http", scheme: "basic" },
  bearer: { type: "http", scheme: "Bearer" },
  client: { type: "oauth2", flows: { clientCredentials: { tokenUrl: "/token", scopes: {} } } },
};
const secured = openapi(
  {
    "/all": {
      get: { parameters: [parameter("cookie", "theme"), parameter("header", "x-key", string, { required: true })] },
    },
    "/open": { get: { security: [] } },
    "/bearer": { get: { security: [{ bearer: [] }] } },
  },
  {},
  { securitySchemes, servers: [{ url: "/v1" }] },
);

servedTest("a credential is sent if it is given and the operation takes it", secured, async (ask, { origin }) => {
  const sent = async (field, auth) => {
    const { url, headers } = (await ask(`{ ${field} }`, { auth })).request;
    return [url, headers["x-key"], headers.cookie, headers.authorization].filter((value) => value !== undefined);
  };
  const auth = { key: "k", "query key": "q", session: "s", basic: { user: "u", password: "p" }, bearer: "b" };
  assert.deepEqual(await sent("getAll", undefined), ["/all"]);
  assert.deepEqual(await sent('getAll(theme: "dark")', auth), ["/all?key=q", "k", "sid=s; theme=dark", "Basic dTpw"]);
  assert.deepEqual(await sent("getOpen", auth), ["/open"]);
  assert.deepEqual(await sent("getBearer", auth), ["/bearer", "Bearer b"]);
  assert.deepEqual(await sent("getAll", { client: "t" }), ["/all", "Bearer t"]);

  const client = { tokenUrl: `${origin}/token`, clientId: "id", clientSecret: "secret" };
  const reply = (response) => json(response, { access_token: "fetched", token_type: "bearer" });
  assert.equal((await ask("{ getAll }", { auth: { client }, reply })).request.headers.authorization, "Bearer fetched");
});

servedTest("a server that is only a path needs an address from the context", secured, async (ask) => {
  const { errors, request } = await ask("{ getOpen }", { context: {}, mayFail: true });
  assert.deepEqual(
    [errors[0].message, request],
    ["Set context.api.baseUrl to the service's address, as in https://HOST/v1", undefined],
  );
});

const field = (place, name, more) => ({ in: place, name, type: "array", items: string, ...more });
const swagger = {
  swagger: "2.0",
  host: "library.example.com",
  basePath: "/v2",
  securityDefinitions: { login: { type: "basic" } },
  definitions: { Book: object({ title: string }) },
  paths: {
    "/books": {
      get: {
        parameters: ["csv", "tsv", "multi"].map((name) => field("query", name, { collectionFormat: name })),
        responses: { 200: { schema: list({ $ref: "#/definitions/Book" }) } },
      },
      post: { parameters: [{ in: "body", name: "book", schema: { $ref: "#/definitions/Book" } }] },
      put: {
        parameters: [field("formData", "a"), field("formData", "b", { collectionFormat: "multi", required: true })],
      },
    },
  },
};

servedTest("Swagger 2.0", swagger, async (ask, { files }) => {
  assert.match(files.get("api.bridge"), /\?\? "https:\/\/library.example.com\/v2"/);
  const options = { reply: [{ title: "Emma" }], auth: { login: { user: "u", password: "p" } } };
  const { data, request } = await ask(
    '{ getBooks(csv: ["a", "b"], tsv: ["c", "d"], multi: ["e", "f"]) { title } }',
    options,
  );
  assert.deepEqual(data, { getBooks: [{ title: "Emma" }] });
  assert.deepEqual(
    [request.url, request.headers.authorization],
    ["/books?csv=a%2Cb&tsv=c%09d&multi=e&multi=f", "Basic dTpw"],
  );
  assert.equal((await ask('mutation { postBooks(input: { title: "Emma" }) }')).request.body, '{"title":"Emma"}');
  assert.equal(
    (await ask('mutation { putBooks(input: { a: ["1", "2"], b: ["3", "4"] }) }')).request.body,
    "a=1%2C2&b=3&b=4",
  );
});
