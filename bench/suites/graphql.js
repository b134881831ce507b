// Every contender gets its query parsed, and compiled or planned where it can, before the clock starts.
import { bridgeTransform } from "@bridgelang/graphql";
import { parseBridge } from "@bridgelang/parser";
import { execute as executeGrafast } from "grafast";
import { buildSchema, execute, parse } from "graphql";
import { compileQuery } from "graphql-jit";
import { choose } from "../lib/choose.js";
import { timeShortRaces } from "../lib/race.js";
import { raceSection } from "../lib/report.js";
import { grafastSchema } from "../peers/grafast.js";
import { graphqlWorkloads } from "../workloads/graphql.js";

const SECONDS_PER_WORKLOAD = 8;

function read({ data, errors }) {
  if (errors) throw errors[0];
  return data;
}

function contendersFor(workload) {
  const document = parse(workload.query);
  const byHand = buildSchema(workload.typeDefs);
  byHand.getQueryType().getFields().run.resolve = workload.resolve;
  const bridged = bridgeTransform(buildSchema(workload.typeDefs), parseBridge(workload.source), {
    tools: workload.tools,
  });

  const under = (executor, schema) => (variableValues) =>
    executor({ schema, document, variableValues, contextValue: {} });
  const underJit = (schema) => {
    const compiled = compileQuery(schema, document);
    return (variables) => compiled.query(undefined, {}, variables);
  };
  return [
    { name: "graphql-js by hand", run: under(execute, byHand) },
    { name: "graphql-js bridged", run: under(execute, bridged), target: 1.2, beats: "Grafast" },
    { name: "graphql-jit by hand", run: underJit(byHand) },
    { name: "graphql-jit bridged", run: underJit(bridged), target: 1.5, against: "graphql-jit by hand" },
    { name: "Grafast", run: under(executeGrafast, grafastSchema(workload)) },
  ].map((contender) => ({ ...contender, read }));
}

export function races(only) {
  return choose(graphqlWorkloads, only).map((workload) => ({
    name: workload.name,
    inputs: workload.inputs,
    contenders: contendersFor(workload),
  }));
}

export async function measure({ only, seconds }) {
  const chosen = races(only);
  return (await timeShortRaces(chosen, seconds ?? SECONDS_PER_WORKLOAD * chosen.length)).map(raceSection);
}
