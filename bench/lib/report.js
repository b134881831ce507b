// A suite gives sections, `{ name, rows }`. A row is `{ name, figure, ratio?, goal?, met? }`, all text but `met`.
import { median, ratioOf } from "./race.js";

function rounded(number) {
  return String(Number(number.toPrecision(3)));
}

export function count(number) {
  return Math.round(number).toLocaleString("en-US");
}

export function megabytes(bytes) {
  return `${rounded(bytes / 1e6)} MB`;
}

export function duration(ms) {
  if (ms < 1e-3) return `${rounded(ms * 1e6)} ns`;
  return ms < 1 ? `${rounded(ms * 1e3)} µs` : `${rounded(ms)} ms`;
}

export function ratioCells(ratio, target) {
  const cells = { ratio: `${rounded(ratio)}x` };
  return target === undefined ? cells : { ...cells, goal: `at most ${target}x`, met: ratio <= target };
}

export function raceSection({ name, lanes }) {
  const named = (wanted) => lanes.find((lane) => lane.name === wanted);
  const rows = lanes.flatMap((lane) => {
    const row = { name: lane.name, figure: duration(median(lane.times)) };
    if (lane === lanes[0]) return [row];
    Object.assign(row, ratioCells(ratioOf(lane, lane.against ? named(lane.against) : lanes[0]), lane.target));
    if (lane.against) row.goal += ` ${lane.against}`;
    if (!lane.beats) return [row];
    const ratio = ratioOf(lane, named(lane.beats));
    return [row, { name: `  over ${lane.beats}`, figure: "", ...ratioCells(ratio), goal: "under 1x", met: ratio < 1 }];
  });
  return { name, rows };
}

export function formatSections(sections) {
  const rows = sections.flatMap((section) => section.rows);
  const width = (key) => Math.max(...rows.map((row) => row[key]?.length ?? 0));
  const formatRow = ({ name, figure, ratio = "", goal = "", met }) =>
    [
      `  ${name.padEnd(width("name"))}`,
      figure.padStart(width("figure")),
      ratio.padStart(width("ratio")),
      goal.padEnd(width("goal")),
      met === undefined ? "" : met ? "met" : "MISSED",
    ]
      .join("  ")
      .trimEnd();
  return sections.flatMap((section) => [section.name, ...section.rows.map(formatRow)]).join("\n");
}
