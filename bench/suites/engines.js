import { choose } from "../lib/choose.js";
import { contendersFor } from "../lib/contenders.js";
import { timeShortRaces } from "../lib/race.js";
import { raceSection } from "../lib/report.js";
import { jsonLogicRules } from "../peers/json-logic.js";
import { jsonataReshape } from "../peers/jsonata.js";
import { workloads } from "../workloads/index.js";

const PEERS = { rules: jsonLogicRules, "reshape-1000": jsonataReshape };
const SECONDS_PER_WORKLOAD = 3;

export function races(only) {
  return choose(workloads, only).map((workload) => {
    const [byHand, compiler, interpreter] = contendersFor(workload);
    const peer = PEERS[workload.name]?.(workload);
    const contenders = [byHand, { ...compiler, beats: peer?.name }, interpreter, ...(peer ? [peer] : [])];
    return { name: workload.name, inputs: workload.inputs, contenders };
  });
}

export async function measure({ only, seconds }) {
  const chosen = races(only);
  return (await timeShortRaces(chosen, seconds ?? SECONDS_PER_WORKLOAD * chosen.length)).map(raceSection);
}
