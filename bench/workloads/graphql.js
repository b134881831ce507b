// Three of the workloads with a schema, a query for every field, and a hand-written resolver. That one resolver
// builds the whole answer, which is faster than the usual resolver for each field.
import DataLoader from "dataloader";
import { fanout } from "./calls.js";
import { batch, charge, MAX_BATCH_SIZE } from "./lookups.js";
import { reshape } from "./mappings.js";

async function chargesThroughDataLoader(args, tools) {
  const services = new DataLoader((ids) => tools.getServices(ids.map((id) => ({ id }))), {
    maxBatchSize: MAX_BATCH_SIZE,
    cache: false,
  });
  const { entries } = await tools.getBill({ id: args.id });
  const found = await Promise.all(entries.map((entry) => services.load(entry.service_id)));
  return { charges: entries.map((entry, n) => charge(entry, found[n])) };
}

function served(workload, { types, selection, resolve = workload.byHand }) {
  return {
    ...workload,
    typeDefs: `type Query { run(id: Int!): Result } ${types}`,
    query: `query ($id: Int!) { run(id: $id) { ${selection} } }`,
    resolve: (_, args) => resolve(args, workload.tools),
  };
}

export const graphqlWorkloads = [
  served(fanout, {
    types: `type Result {
      name: String trips: Int status: String miles: Int destination: String
      days: Int hotel: String room: Int sky: String degrees: Int
    }`,
    selection: "name trips status miles destination days hotel room sky degrees",
  }),
  served(reshape(1000), {
    types: `type Result { guests: [Guest] }
      type Guest {
        id: Int name: String email: String subscribed: Boolean city: String latitude: Float longitude: Float points: Int
      }`,
    selection: "guests { id name email subscribed city latitude longitude points }",
  }),
  served(batch(1000), {
    types: "type Result { charges: [Charge] } type Charge { id: Int units: Int label: String price: Int }",
    selection: "charges { id units label price }",
    resolve: chargesThroughDataLoader,
  }),
];
