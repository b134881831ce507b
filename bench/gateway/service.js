// The REST service behind every server. Its replies are ready-made, and say nothing that would let one be cached.
import { createServer } from "node:http";

const count = (length) => Array.from({ length }, (_, n) => n);
const prose = (length, seed) =>
  count(length)
    .map((n) => (((n + 3) * (seed + 7)) ** 2).toString(36))
    .join(" ");
const book = (id, authorId) => ({ id, authorId, title: prose(5, id), summary: prose(30, id), pages: 90 + id });

const resources = new Map(
  [
    ["/shelves/series", count(100).map((id) => book(id, id % 12))],
    ["/shelves/debuts", count(20).map((id) => book(id, id))],
    ...count(50).flatMap((id) => [
      [`/authors/${id}`, { id, name: prose(2, id), country: "Estonia", born: 1900 + id, biography: prose(12, id) }],
      [`/members/${id}`, { id, name: prose(2, id), branchId: id % 5, joined: "2020-02-20" }],
      [`/branches/${id}`, { id, town: prose(1, id) }],
      [`/loans/${id}`, count(8).map((n) => ({ book_title: prose(4, id + n), days_late: n, renewed: n % 2 === 0 }))],
    ]),
  ].map(([path, value]) => [path, Buffer.from(JSON.stringify(value))]),
);

const server = createServer({ keepAliveTimeout: 600_000 }, ({ url, headers }, response) => {
  const body = resources.get(url);
  if (!body || !headers.authorization) return response.writeHead(body ? 401 : 404).end();
  response.writeHead(200, { "content-type": "application/json", "content-length": body.length }).end(body);
});
server.listen(0, "127.0.0.1", () => console.error(`Listening on http://127.0.0.1:${server.address().port}`));
