// What the page knows of the program without running it.

import type { SourceLocation } from "@bridgelang/core";
import { bindDocument } from "@bridgelang/core/internal";
import { parseBridgeDiagnostics } from "@bridgelang/parser";
import { computed, effect, signal } from "@preact/signals";
import { buildCircuits } from "../circuit/build.js";
import { chooseOperation, fieldsOf } from "../fields.js";
import { fittingReport } from "./runs.js";
import { openId, project } from "./workspace.js";

const TYPING_PAUSE_MS = 300;

const source = computed(() => project.value.source);
const mode = computed(() => project.value.mode);
const hasRun = computed(() => fittingReport.value !== undefined);
const parsed = signal(parse(""));

/** True while the text has errors and an earlier version is shown in its place. */
export const isBehind = signal(false);
/** The node or error that the user has picked, to be marked in every pane. */
export const spotlight = signal<{ loc: SourceLocation; nodeId?: string } | undefined>(undefined);

export const operations = computed(() => [...parsed.value.bound.bridges.keys()]);
export const operation = computed(() => chooseOperation(parsed.value.bound, project.value.operation));
const bridge = computed(() => parsed.value.bound.bridges.get(operation.value ?? ""));
export const fields = computed(() => (bridge.value ? fieldsOf(parsed.value.bound, bridge.value) : []));
export const circuits = computed(() => {
  const { bound } = parsed.value;
  if (mode.value === "graphql") return buildCircuits(bound, [...bound.bridges.values()]);
  return buildCircuits(bound, bridge.value ? [bridge.value] : []);
});

function parse(text: string): { text: string; bound: ReturnType<typeof bindDocument>; hasErrors: boolean } {
  const { document, diagnostics } = parseBridgeDiagnostics(text);
  return { text, bound: bindDocument(document), hasErrors: diagnostics.some(({ severity }) => severity === "error") };
}

/** Follows the text once typing pauses, and at once when a project opens or runs. */
export function followSource(): void {
  let shownId: string | undefined;
  effect(() => {
    const [id, text, isUrgent] = [openId.value, source.value, hasRun.value];
    const update = (): void => {
      const shown = parsed.peek();
      const next = shown.text === text ? shown : parse(text);
      const keepsShown = next.hasErrors && !shown.hasErrors && id === shownId;
      isBehind.value = keepsShown;
      if (!keepsShown) parsed.value = next;
      shownId = id;
    };
    spotlight.value = undefined;
    if (id !== shownId || isUrgent) return update();
    const timer = setTimeout(update, TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  });
}
