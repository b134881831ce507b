// The GraphQL workloads as Grafast plans.
import { access, lambda, loadOne, makeGrafastSchema, object } from "grafast";
import { MAX_BATCH_SIZE } from "../workloads/lookups.js";

// Grafast needs this, and Node 20 lacks it.
Promise.withResolvers ??= () => {
  const resolvers = {};
  resolvers.promise = new Promise((resolve, reject) => {
    resolvers.resolve = resolve;
    resolvers.reject = reject;
  });
  return resolvers;
};

const SYNC_AND_SAFE = true;

function fanoutPlans(tools) {
  const run = (_, { $id }) => {
    const [$traveller, $loyalty, $trip, $hotel, $weather] = Object.values(tools).map((tool) =>
      lambda($id, (id) => tool({ id })),
    );
    return object({
      name: access($traveller, "name"),
      trips: access($traveller, "trips"),
      status: access($loyalty, "status"),
      miles: access($loyalty, "miles"),
      destination: access($trip, "destination"),
      days: access($trip, "days"),
      hotel: access($hotel, "name"),
      room: access($hotel, "room"),
      sky: access($weather, "sky"),
      degrees: access($weather, "degrees"),
    });
  };
  return { Query: { plans: { run } } };
}

function reads(paths) {
  return Object.fromEntries(Object.entries(paths).map(([field, path]) => [field, ($parent) => access($parent, path)]));
}

function reshapePlans(tools) {
  const fullName = (record) => `${record.first_name} ${record.last_name}`;
  return {
    Query: { plans: { run: (_, { $id }) => lambda($id, (hotel) => tools.listGuests({ hotel })) } },
    Result: { plans: reads({ guests: "records" }) },
    Guest: {
      plans: {
        name: ($record) => lambda($record, fullName, SYNC_AND_SAFE),
        ...reads({
          id: "guest_no",
          email: "email_addr",
          subscribed: "opted_in",
          city: ["home", "city"],
          latitude: ["home", "geo", "lat"],
          longitude: ["home", "geo", "lng"],
          points: ["loyalty", "point_total"],
        }),
      },
    },
  };
}

function batchPlans(tools) {
  async function loadServices(ids) {
    const calls = [];
    for (let first = 0; first < ids.length; first += MAX_BATCH_SIZE) {
      calls.push(tools.getServices(ids.slice(first, first + MAX_BATCH_SIZE).map((id) => ({ id }))));
    }
    return [].concat(...(await Promise.all(calls)));
  }
  const fromService = (key) => ($entry) => loadOne(access($entry, "service_id"), loadServices).get(key);
  return {
    Query: { plans: { run: (_, { $id }) => lambda($id, (id) => tools.getBill({ id })) } },
    Result: { plans: reads({ charges: "entries" }) },
    Charge: { plans: { ...reads({ id: "service_id" }), label: fromService("label"), price: fromService("price") } },
  };
}

const PLANS = { fanout: fanoutPlans, "reshape-1000": reshapePlans, "batch-1000": batchPlans };

export function grafastSchema({ name, typeDefs, tools }) {
  return makeGrafastSchema({ typeDefs, objects: PLANS[name](tools) });
}
