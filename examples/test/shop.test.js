// The shop's bridges against its services. shop-served.test.js tries them through `bridge serve`.
import { after } from "node:test";
import { mergeBridgeDocuments } from "@bridgelang/bridge";
import { regressionTest } from "@bridgelang/testing";
import { CLIENT_SECRET, signIn } from "../dist/backend-for-frontend/login.js";
import { shopServices } from "../dist/backend-for-frontend/services.js";
import { examplePath, readBridge } from "../dist/support/files.js";
import { startServices, unavailable } from "../dist/support/services.js";

const { urls, close } = await startServices({ ...shopServices, down: unavailable });
after(close);

const files = ["services", "shop"].map((name) => readBridge(examplePath(`backend-for-frontend/${name}.bridge`)));
const as = (customer, moved) => ({ urls: { ...urls, ...moved }, authorization: signIn(urls.login, customer) });
const hasCode = (code) => (error) => error.code === code;

const signingIn = {
  "a forged token": {
    context: { authorization: "Bearer forged" },
    assertError: hasCode("UNAUTHENTICATED"),
    assertTraces: 0,
  },
  "the issuer is down": {
    context: as("1", { login: urls.down }),
    assertError: (error) => error.kind === "tool",
    assertTraces: 0,
  },
};

regressionTest("the shop", {
  bridge: mergeBridgeDocuments(...files),
  context: { ...as("1"), clientSecret: CLIENT_SECRET },
  scenarios: {
    "Query.me": {
      ...signingIn,
      "orders from both pages, without the draft": {
        assertData: {
          name: "Amara Lind",
          email: "amara@example.com",
          points: 1280,
          orders: [
            {
              id: "A-1001",
              lines: [
                { sku: "kettle", quantity: 1 },
                { sku: "tea", quantity: 3 },
              ],
            },
            {
              id: "A-1003",
              lines: [
                { sku: "cup", quantity: 2 },
                { sku: "tea", quantity: 1 },
              ],
            },
          ],
        },
        assertTraces: 3,
      },
      "no orders, and loyalty is down": {
        context: as("2", { loyalty: urls.down }),
        assertData: { name: "Tom", points: null, orders: [] },
        assertTraces: 3,
      },
      "an order without lines": {
        context: as("3"),
        fields: ["orders"],
        assertData: { orders: [{ lines: [] }] },
        assertTraces: 1,
      },
    },
    "Query.order": {
      ...signingIn,
      "one's own": { input: { id: "A-1001" }, assertData: { id: "A-1001" }, assertTraces: 1 },
      "one without lines": { input: { id: "A-1004" }, context: as("3"), assertData: { lines: [] }, assertTraces: 1 },
      "someone else's": { input: { id: "A-1001" }, context: as("2"), assertData: null, assertTraces: 1 },
      "one that does not exist": { input: { id: "A-9" }, assertData: null, assertTraces: 1 },
      "the service is down": {
        input: { id: "A-1001" },
        context: as("1", { orders: urls.down }),
        assertError: /503/,
        assertTraces: 1,
      },
    },
    "Line.product": {
      "a product": { parent: { sku: "tea" }, assertData: { title: "Green tea", cents: 650 }, assertTraces: 1 },
      "one that is no longer sold": { parent: { sku: "urn" }, assertData: null, assertTraces: 1 },
    },
  },
});
