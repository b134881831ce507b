// Work is kept in localStorage, one entry per draft, so that tabs with different drafts never overwrite one another.

import { readProject, type Project } from "../project.js";

const PREFIX = "bridge-playground/";
const DRAFT = "draft/";

/** Storage throws when it is full or turned off, and the playground works without it. */
function attempt<T>(use: () => T): T | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}

export function loadSetting(name: string): string | undefined {
  return attempt(() => localStorage.getItem(PREFIX + name) ?? undefined);
}

/** False when the browser refused it. */
export function saveSetting(name: string, value: string | undefined): boolean {
  const isSaved = attempt(() => {
    if (value === undefined) localStorage.removeItem(PREFIX + name);
    else localStorage.setItem(PREFIX + name, value);
    return true;
  });
  return isSaved ?? false;
}

export function loadDrafts(): Record<string, Project> {
  const keys = attempt(() => Object.keys(localStorage).filter((key) => key.startsWith(PREFIX + DRAFT))) ?? [];
  const entries = keys.sort().flatMap((key) => {
    const project = attempt(() => readProject(JSON.parse(localStorage.getItem(key)!)));
    return project ? [[key.slice((PREFIX + DRAFT).length), project] as const] : [];
  });
  return Object.fromEntries(entries);
}

export function saveDraft(id: string, project: Project | undefined): boolean {
  return saveSetting(DRAFT + id, project && JSON.stringify(project));
}
