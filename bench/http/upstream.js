// The service that the suite "http" calls, in a process of its own so that its time is not counted.
import { createServer } from "node:http";

const userOf = (id) => ({
  id,
  name: `User ${id}`,
  email: `user${id}@example.com`,
  address: { city: "Oslo", zip: "0150" },
});
const USER = JSON.stringify(userOf(1));
const USERS = JSON.stringify(Array.from({ length: 200 }, (_, id) => userOf(id)));

function answer(url) {
  const [path, search] = url.split("?");
  if (path.startsWith("/user/")) return USER;
  if (path.startsWith("/users/")) return USERS;
  const query = new URLSearchParams(search);
  if (path === "/batch") return JSON.stringify(query.getAll("id").map((id) => userOf(+id)));
  const page = +query.get("page");
  return JSON.stringify({ items: [userOf(page)], next: page + 1 < +query.get("pages") ? page + 1 : null });
}

const server = createServer({ keepAliveTimeout: 120_000 }, ({ url }, response) => {
  response.setHeader("content-type", "application/json").end(answer(url));
});
server.listen(0, "127.0.0.1", () => process.send(`http://127.0.0.1:${server.address().port}`));
process.on("disconnect", () => process.exit());
