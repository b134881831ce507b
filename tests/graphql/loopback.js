import { once } from "node:events";
import { createServer, request } from "node:http";
import { json } from "node:stream/consumers";
import { createYoga } from "graphql-yoga";

// Apollo's packages would otherwise report to their maker, and the gateway would probe for a cloud's metadata service.
process.env.APOLLO_TELEMETRY_DISABLED = "true";
for (const name of ["APOLLO_KEY", "APOLLO_GRAPH_REF", "APOLLO_SCHEMA_REPORTING"]) delete process.env[name];

const { ApolloServer } = await import("@apollo/server");
const { startStandaloneServer } = await import("@apollo/server/standalone");
const disabled = await import("@apollo/server/plugin/disabled");

/** Each starts a server for the length of the test `t`, and gives its URL. */
export async function startYoga(t, options) {
  const server = createServer(createYoga({ logging: false, ...options })).listen(0, "127.0.0.1");
  t.after(() => server.close().closeAllConnections());
  await once(server, "listening");
  return `http://127.0.0.1:${server.address().port}/graphql`;
}

export async function startApollo(t, { context = async ({ res }) => ({ res }), plugins = [], ...options }) {
  const server = new ApolloServer({
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
    plugins: [
      disabled.ApolloServerPluginUsageReportingDisabled(),
      disabled.ApolloServerPluginSchemaReportingDisabled(),
      disabled.ApolloServerPluginInlineTraceDisabled(),
      disabled.ApolloServerPluginLandingPageDisabled(),
      ...plugins,
    ],
    ...options,
  });
  const { url } = await startStandaloneServer(server, { context, listen: { host: "127.0.0.1", port: 0 } });
  t.after(() => server.stop());
  return url;
}

export const servers = { Yoga: startYoga, "Apollo Server": startApollo };

/** Each request has a connection of its own, which `signal` drops. */
export async function post(url, query, { variables, headers, signal } = {}) {
  const options = { method: "POST", agent: false, signal, headers: { "content-type": "application/json", ...headers } };
  const [response] = await once(request(url, options).end(JSON.stringify({ query, variables })), "response");
  return json(response);
}
