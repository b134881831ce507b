// Bun and Deno start here: `serve.js APP`.
const { Bun, Deno } = globalThis;
const { default: app } = await import(`./${Deno ? Deno.args[0] : Bun.argv[2]}`);
const address = { hostname: "127.0.0.1", port: 0 };
const announce = ({ port }) => console.log(JSON.stringify({ port }));

if (Deno) Deno.serve({ ...address, onListen: announce }, (request) => app.fetch(request));
else announce(Bun.serve({ ...address, fetch: (request) => app.fetch(request) }));
