import { executeBridge } from "@bridgelang/bridge";
import { document } from "./bridge.gen.js";

const context = { api: { baseUrl: process.argv[2] } };
const { data } = await executeBridge({ document, operation: "Query.getBook", input: { id: 7 }, context });
console.log(data?.title);

// @ts-expect-error -- no such field
export const misspelt: unknown = data?.titel;
