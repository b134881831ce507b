// The service that a `text requests` block describes. Each line is a request and its reply:
//   METHOD /path?query [text that its headers or body must hold] → [status] JSON
import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";

const LINE = /^(?<route>[A-Z]+ \S+) (?:(?<holds>.+) )?→ (?:(?<status>\d{3}) )?(?<reply>.+)$/;

/** Runs `use` with the service's address. It must make exactly those requests, in that order. */
export async function withService(block, use) {
  const expected = block.split("\n").map((line) => LINE.exec(line)?.groups ?? assert.fail(`Not a request: ${line}`));
  const received = [];
  const server = createServer(async (request, response) => {
    const { holds = "", status = 200, reply } = expected[received.length] ?? { status: 500 };
    const headers = Object.entries(request.headers).map(([name, value]) => `${name}: ${String(value)}`);
    const whole = [...headers, await text(request)].join("\n");
    received.push(`${request.method} ${request.url}${whole.includes(holds) ? "" : `, with ${whole}`}`);
    response.writeHead(Number(status), { "content-type": "application/json" }).end(reply);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  try {
    await use(`http://127.0.0.1:${server.address().port}`);
  } finally {
    server.close().closeAllConnections();
  }
  assert.deepEqual(
    received,
    expected.map(({ route }) => route),
  );
}
