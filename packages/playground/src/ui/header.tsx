import type { VNode } from "preact";
import { EXAMPLES } from "../examples/index.js";
import { ENGINES, MODES, type Project } from "../project.js";
import { isRunning, startRun, stopRun } from "../state/runs.js";
import { isDark, toggleTheme } from "../state/theme.js";
import { createDraft, drafts, edit, example, isFromLink, open, openId, project } from "../state/workspace.js";
import { shorten } from "../words.js";
import { IconButton, Segmented } from "./controls.js";
import { Icon } from "./icons.js";
import { ShareButton } from "./share-dialog.js";

const MODE_NAMES = { standalone: "Standalone", graphql: "GraphQL" };
const ENGINE_NAMES = { compiler: "Compiler", interpreter: "Interpreter" };
const IS_APPLE = /Mac|iPhone|iPad/.test(navigator.userAgent);

/** On a narrow screen the results are below the fold. */
export function runAndShow(): void {
  startRun();
  document.querySelector(".split-right")?.scrollIntoView({ block: "start" });
}

function titleOf(id: string, { source }: Project): string {
  const operation = /^[ \t]*bridge[ \t]+([\w.]+)/m.exec(source)?.[1] ?? "Untitled";
  return shorten(operation, 30) + (isFromLink(id) ? " (from a link)" : "");
}

function ProjectPicker(): VNode {
  const at = example.value ? EXAMPLES.indexOf(example.value) : EXAMPLES.length;
  const [previous, next] = [EXAMPLES[at - 1], EXAMPLES[at + 1]];
  const ownIds = Object.keys(drafts.value).filter((id) => !EXAMPLES.some((each) => each.id === id));
  return (
    <nav class="picker" aria-label="Examples and drafts">
      <IconButton icon="previous" label="Previous example" disabled={!previous} onClick={() => open(previous!.id)} />
      <select
        aria-label="Example or draft"
        value={openId.value}
        onChange={({ currentTarget }) => open(currentTarget.value)}
      >
        <optgroup label="Examples">
          {EXAMPLES.map(({ id, title }, n) => (
            <option key={id} value={id}>{`${n + 1}. ${title}${drafts.value[id] ? " (edited)" : ""}`}</option>
          ))}
        </optgroup>
        {ownIds.length > 0 && (
          <optgroup label="Your drafts">
            {ownIds.sort().map((id) => (
              <option key={id} value={id}>
                {titleOf(id, drafts.value[id]!)}
              </option>
            ))}
          </optgroup>
        )}
      </select>
      <IconButton icon="next" label="Next example" disabled={!next} onClick={() => open(next!.id)} />
      <IconButton icon="plus" label="New draft" onClick={createDraft} />
    </nav>
  );
}

function RunButton(): VNode {
  const running = isRunning.value;
  return (
    <button class="primary run" aria-keyshortcuts="Control+Enter Meta+Enter" onClick={running ? stopRun : runAndShow}>
      <Icon name={running ? "stop" : "play"} />
      {running ? "Stop" : "Run"}
      {!running && <kbd aria-hidden="true">{IS_APPLE ? "⌘" : "Ctrl"} Enter</kbd>}
    </button>
  );
}

export function Header(): VNode {
  const { mode, engine } = project.value;
  return (
    <header>
      <h1>
        <img src="./logo.svg" alt="" width={26} height={26} />
        Bridge <span>playground</span>
      </h1>
      <ProjectPicker />
      <div class="settings">
        <Segmented label="Mode" value={mode} options={MODES} names={MODE_NAMES} onChange={(mode) => edit({ mode })} />
        <Segmented
          label="Engine"
          value={engine}
          options={ENGINES}
          names={ENGINE_NAMES}
          onChange={(engine) => edit({ engine })}
        />
      </div>
      <div class="commands">
        <IconButton
          icon={isDark.value ? "sun" : "moon"}
          label={isDark.value ? "Light theme" : "Dark theme"}
          onClick={toggleTheme}
        />
        <ShareButton />
        <RunButton />
      </div>
    </header>
  );
}
