// Which project is open. An edited example is a draft under the example's own id.

import { computed, batch, signal } from "@preact/signals";
import { messageOf } from "@bridgelang/core/internal";
import { EXAMPLES } from "../examples/index.js";
import { STARTER } from "../examples/starter.js";
import type { Project } from "../project.js";
import { loadDrafts, loadSetting, saveDraft, saveSetting } from "./drafts.js";
import { notice } from "./notice.js";
import { fromFragment, isShareFragment } from "./share-link.js";

type Origin = "own" | "link";

export const drafts = signal(loadDrafts());
/** True while the browser refuses to store the work. */
export const isUnsaved = signal(false);
const wantedId = signal(loadSetting("open") ?? "");

const exampleOf = (id: string): (typeof EXAMPLES)[number] | undefined => EXAMPLES.find((each) => each.id === id);

export const openId = computed(() => {
  const id = wantedId.value;
  return Object.hasOwn(drafts.value, id) || exampleOf(id) ? id : EXAMPLES[0]!.id;
});
export const example = computed(() => exampleOf(openId.value));
export const project = computed(() => drafts.value[openId.value] ?? example.value!.project);
export const isDraft = computed(() => Object.hasOwn(drafts.value, openId.value));
export const isFromLink = (id: string): boolean => id.endsWith("-link");

function store(id: string, draft: Project | undefined): void {
  const { [id]: _replaced, ...others } = drafts.value;
  drafts.value = draft ? { ...others, [id]: draft } : others;
  isUnsaved.value = !saveDraft(id, draft);
}

export function open(id: string): void {
  wantedId.value = id;
  saveSetting("open", id);
}

function openAs(id: string, draft: Project): void {
  batch(() => {
    store(id, draft);
    open(id);
  });
}

/** Ids sort by age. */
const newId = (origin: Origin): string => `${Date.now().toString(36)}-${origin}`;
const isSame = (a: Project, b: Project | undefined): boolean => JSON.stringify(a) === JSON.stringify(b);

export function edit(changes: Partial<Project>): void {
  const edited = { ...project.value, ...changes };
  store(openId.value, isSame(edited, example.value?.project) ? undefined : edited);
}

export function createDraft(): void {
  openAs(newId("own"), STARTER);
}

/** Resets an example, or deletes any other draft. */
export function discardDraft(): void {
  const [id, draft] = [openId.value, project.value];
  notice.value = { text: example.value ? "Example reset." : "Draft deleted.", undo: () => openAs(id, draft) };
  store(id, undefined);
}

/** A link opens as a draft of its own, so it replaces nobody's work. */
export async function openLink(): Promise<void> {
  if (!isShareFragment(location.hash)) return;
  try {
    const shared = await fromFragment(location.hash);
    const known = Object.keys(drafts.value).find((id) => isFromLink(id) && isSame(shared, drafts.value[id]));
    openAs(known ?? newId("link"), shared);
    // A reload must now bring back the draft, with its edits, and not the link.
    if (!isUnsaved.value) history.replaceState(null, "", location.pathname + location.search);
  } catch (error) {
    notice.value = { text: `This link cannot be opened: ${messageOf(error)}.`, isError: true };
  }
}

/** Takes in what another tab has saved, so that this one does not write old text over it. */
export function followStorage(): void {
  if (!isUnsaved.value) drafts.value = loadDrafts();
}
