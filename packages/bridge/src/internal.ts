// For this repository's examples and tests. Nothing here is a stable interface.
export { renderTimeline, type TimelineOptions } from "./cli/timeline.js";
