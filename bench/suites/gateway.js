// The processor time that a server spends on a request, with real sockets on both sides. Each server is a process of its
// own, and they take turns under the same load.
import { agreeingOn, withServers } from "../gateway/servers.js";
import { gatewayWorkloads } from "../gateway/workloads.js";
import { choose } from "../lib/choose.js";
import { raceSection } from "../lib/report.js";

const CLIENTS = 32;
const ROUNDS = 7;
const SECONDS_PER_WORKLOAD = 45;
const WARM_UP_SHARE = 0.4;

async function msPerRequest(server, workload, ms) {
  const before = await server.processorMs();
  const end = performance.now() + ms;
  let requests = 0;
  const client = async () => {
    do await server.ask(workload, requests++);
    while (performance.now() < end);
  };
  await Promise.all(Array.from({ length: CLIENTS }, client));
  return ((await server.processorMs()) - before) / requests;
}

async function race(workload, servers, seconds) {
  const goals = {
    "bridge serve": { target: workload.target },
    "Bridge in Yoga": { target: 1.2, against: "Yoga by hand" },
  };
  const lanes = (await agreeingOn(workload, servers)).map((server) => ({
    server,
    name: server.name,
    times: [],
    ...goals[server.name],
  }));
  const msPerLane = (seconds * 1000) / lanes.length;
  for (const { server } of lanes) await msPerRequest(server, workload, msPerLane * WARM_UP_SHARE);
  for (let round = 0; round < ROUNDS; round++) {
    for (const { server, times } of lanes)
      times.push(await msPerRequest(server, workload, (msPerLane * (1 - WARM_UP_SHARE)) / ROUNDS));
  }
  return raceSection({ name: `${workload.name}: ${workload.about}`, lanes });
}

export function measure({ only, seconds }) {
  const workloads = choose(gatewayWorkloads, only);
  return withServers(async (servers) => {
    const sections = [];
    for (const workload of workloads)
      sections.push(await race(workload, servers, seconds ? seconds / workloads.length : SECONDS_PER_WORKLOAD));
    return sections;
  });
}
