import { effect } from "@preact/signals";
import { render } from "preact";
import { followSource } from "./state/program.js";
import { runExamplesOnOpening } from "./state/runs.js";
import { isDark } from "./state/theme.js";
import { followStorage, openLink } from "./state/workspace.js";
import { App } from "./ui/app.js";

effect(() => {
  document.documentElement.dataset.theme = isDark.value ? "dark" : "light";
});
addEventListener("hashchange", () => void openLink());
addEventListener("storage", followStorage);

await openLink();
followSource();
runExamplesOnOpening();
render(<App />, document.getElementById("app")!);
