import { computed, signal } from "@preact/signals";
import { loadSetting, saveSetting } from "./drafts.js";

const system = matchMedia("(prefers-color-scheme: dark)");
const isSystemDark = signal(system.matches);
system.addEventListener("change", ({ matches }) => (isSystemDark.value = matches));

const chosen = signal(loadSetting("theme"));

export const isDark = computed(() => (chosen.value ? chosen.value === "dark" : isSystemDark.value));

/** Going back to the system's theme follows the system again. */
export function toggleTheme(): void {
  const wantsDark = !isDark.value;
  chosen.value = wantsDark === isSystemDark.value ? undefined : wantsDark ? "dark" : "light";
  saveSetting("theme", chosen.value);
}
