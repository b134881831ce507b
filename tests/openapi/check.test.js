import assert from "node:assert/strict";
import { test } from "node:test";
import { checkBridgeCalls } from "@bridgelang/openapi";
import { parseBridge } from "@bridgelang/parser";
import { LIBRARY } from "./library.js";
import { read } from "./support.js";

const library = await read(LIBRARY);

const BLOCKS = `version 1.6
tool api from std.httpCall { .baseUrl <- context.url }
tool books from api { .path = /books }
tool other from std.httpCall { .path = /elsewhere }
define titleOf { output <- input.in.titel }
`;

/** Each finding as its code, the source that it covers, and its message. */
function findings(wires) {
  const source = `${BLOCKS}bridge Query.q { with api\n${wires}\n}`;
  return checkBridgeCalls(parseBridge(source), { api: library }).map(({ code, message, range: { start, end } }) => {
    return `${code} [${source.split("\n")[start.line].slice(start.character, end.character)}] ${message}`;
  });
}

const BOOK = 'api.path <- "/books/{input.id}"';
const ADD = "api.method = post api.path = /books force api";
const SEARCH = "api.path = /books/search output <- api";

const RIGHT = {
  "a template": `${BOOK} output <- api.sequel?.author.name.length`,
  "a literal for a parameter": "api.path = /books/7 output <- api.title",
  "the server's path in the wire": "api.path = /v1/books/ output <- api.items",
  "a part of the path in baseUrl": 'api.baseUrl = "https://x.example/v1/books" api.path = /7 output <- api.title',
  "a whole URL": 'output <- api(path: "https://x.example/v1/books/7").title',
  "a parameter that holds slashes": "api.path = /files/a/b.txt output <- api.anything",
  "a path that only the run knows": "api.path <- input.path api.x = 1 output <- api.anything",
  "a placeholder where the routes have words": 'api.path <- "/{input.what}" output <- api.anything',
  "a placeholder that is not escaped": 'alias p <- "/bo{input.rest}/cover.{input.format}"\napi.path <- p output <- api',
  "a method that only the run knows": "api.method <- input.method api.path = /nowhere force api",
  "a tool without a description": "output <- other(x: 1).anything",
  "a map": `${BOOK} output <- api.labels.anything`,
  "a field of one choice": `${BOOK} output <- api.holder.member ?? api.holder.branch`,
  "an accepted error": `${BOOK} api.http.accept = [404] output <- api.message`,
  "a full reply": `${BOOK} api.http.full = true output.a <- api.body.title output.b <- api.headers.etag`,
  "a query in the path, a credential and a header in another case":
    'api.path <- "/books/search?words={input.q}" api.key = k api.headers.x-branch = a output <- api',
  "brackets in a name": "output <- books(page.size: 5, http.query.id: [1])",
  "a required field that paging sets": `${ADD} api.http.body <- {} api.http.pages = { "by": "page", "param": "title" }`,
  "a dotted field that paging sets": 'output <- books(http.pages: { by: "page", param: "page.size", items: "items" })',
  "an object passed on whole": `${ADD} api <- input`,
  "a body passed on whole": `${ADD} api.http.body <- input.book`,
  "a body without its read-only field": `${ADD} api.title = a api.tags <- [{ name: "b" }]`,
};

for (const [name, wires] of Object.entries(RIGHT))
  test(`no finding: ${name}`, () => assert.deepEqual(findings(wires), []));

const WRONG = [
  [
    'api.path <- "/boks/{input.id}" output <- api.x',
    /^unknown-route \["\/boks\/\{input.id\}"\] .*"GET \/boks\/\{\.\.\.\}"\. Did you mean "GET \/books\/\{bookId\}"\?$/,
  ],
  ["api.path = /books/serch output <- api", /^unknown-route .*Did you mean "GET \/books\/search"\?$/],
  ["api.method = PUT api.path = /books force api", /^unknown-route .* That path takes GET, POST\.$/],
  ['api.path <- input.a ? "/books" : "/loans" output <- api', /^unknown-route \["\/loans"\]/],
  ['alias p <- "/loans/{input.id}" api.path <- p output <- api', /^unknown-route .*GET \/loans/],
  [
    "output <- books(curser: 1)",
    /^unknown-parameter \[curser: 1\] GET \/books takes no query parameter "curser"\. Did you mean "cursor"\?$/,
  ],
  ['output <- books(http.pages: { by: "cursor", param: "after", items: "items" })', /^unknown-parameter .*"after"/],
  [`${BOOK} api.bookId = 1 output <- api`, /^unknown-parameter .*It is a path parameter/],
  [
    `${BOOK} api.method = DELETE api.force = true force api`,
    /^unknown-parameter \[api.force = true\] .*goes in http.query.force\.$/,
  ],
  [
    `${ADD} api.title = a api.author { .name = b .nmae = c }`,
    /^unknown-parameter \[.nmae = c\] .*body field "author.nmae"\. Did you mean "name"\?$/,
  ],
  [
    `${ADD} api.http.body <- { title: "a", tags: [{ name: "b", colour: "c" }] }`,
    /^unknown-parameter .*body field "tags\[\].colour"/,
  ],
  [
    `${SEARCH} api.headers.X-Branch = a`,
    /^missing-parameter \[api.path = \/books\/search\] .*the query parameter "words"/,
  ],
  [`${SEARCH} api.words = a`, /^missing-parameter .*the header "X-Branch"/],
  [ADD, /^missing-parameter .*POST \/books needs the body field "title"/],
  [`${ADD} api.title = a api.author = {}`, /^missing-parameter .*the body field "author.name"/],
  [
    `${BOOK} output <- api.titel`,
    /^unknown-reply-field \[api.titel\] .*Book has no field "titel"\. Did you mean "title"\?$/,
  ],
  [`${BOOK} alias a <- api.sequel?.author output <- "{a.nmae}"`, /^unknown-reply-field .*Author has no field "nmae"/],
  [`${BOOK} output <- api.tags[] as tag where tag.name != null => tag.label`, /^unknown-reply-field \[tag.label\]/],
  [`${BOOK} output <- api.tags.name`, /^unknown-reply-field .*a list here.*map over it/],
  [`${BOOK} output <- api.title.text`, /^unknown-reply-field .*a string here/],
  [`${BOOK} output <- titleOf(api)`, /^unknown-reply-field \[input.in.titel\]/],
  [`${BOOK} api.http.full = true output <- api.title`, /^unknown-reply-field \[api.title\]/],
  [
    'output <- books(id: 1, http.batch: { param: "id", key: "id", items: "items" })?.items',
    /^unknown-reply-field .*Book has no field "items"/,
  ],
  [
    'output <- books(http.pages: { by: "cursor", param: "cursor", next: "next", items: "items" })[] as b => b.next',
    /^unknown-reply-field \[b.next\]/,
  ],
  [
    'output <- books(http.pages: { by: "cursor", param: "cursor", next: "next", items: "itmes" })',
    /^unknown-reply-field .*"itmes"\. Did you mean "items"\?/,
  ],
  [
    'output <- books(id: 1, http.batch: { param: "id", key: "di", items: "items" })',
    /^unknown-reply-field .*Book has no field "di"/,
  ],
  ["output <- books()[] as book => book.title", /^unknown-reply-field .*not a list.*"items"/],
  [
    'api.path <- "/books/{input.id}/cover.png" output <- api',
    /^deprecated-route .*GET \/books\/\{bookId\}\/cover.\{format\} is deprecated/,
  ],
];

for (const [wires, expected] of WRONG) {
  test(`one finding: ${wires}`, () => {
    const found = findings(wires);
    assert.equal(found.length, 1, found.join("\n"));
    assert.match(found[0], expected);
  });
}

test("a description that is tied to no tool block is refused", () => {
  assert.throws(
    () => checkBridgeCalls(parseBridge(BLOCKS), { boks: library }),
    /no tool block "boks"\. Did you mean "books"\?/,
  );
});
