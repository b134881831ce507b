// The same files inside a server of your own, beside a field that is written by hand.
import { readFileSync } from "node:fs";
import { bridgeTransform, mergeBridgeDocuments, type EngineOption } from "@bridgelang/bridge";
import { createSchema, createYoga, type YogaInitialContext } from "graphql-yoga";
import { examplePath, readBridge } from "../support/files.js";
import { listen, type Listening } from "../support/listen.js";

const pathOf = (name: string): string => examplePath(`backend-for-frontend/${name}`);

const typeDefs = [
  readFileSync(pathOf("schema.graphql"), "utf8"),
  `extend type Product { price(locale: String!): String! }`,
];

const resolvers = {
  Product: {
    price: ({ cents }: { cents: number }, { locale }: { locale: string }): string =>
      new Intl.NumberFormat(locale, { style: "currency", currency: "EUR" }).format(cents / 100),
  },
};

export function serveWithResolvers(settings: object, { engine }: EngineOption = {}): Promise<Listening> {
  const document = mergeBridgeDocuments(readBridge(pathOf("services.bridge")), readBridge(pathOf("shop.bridge")));
  const schema = bridgeTransform(createSchema({ typeDefs, resolvers }), document, {
    contextMapper: ({ request }: YogaInitialContext) => ({
      ...settings,
      authorization: request.headers.get("authorization"),
    }),
    engine,
  });
  return listen(createYoga({ schema }));
}
