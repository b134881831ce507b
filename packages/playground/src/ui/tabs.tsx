import type { ComponentChildren, VNode } from "preact";
import { useId, useState } from "preact/hooks";

export interface Tab {
  name: string;
  badge?: number;
  content: ComponentChildren;
  /** Shown at the end of the bar while the tab is open. */
  actions?: ComponentChildren;
}

/** A panel whose closed tabs stay mounted, so that their editors keep their history. */
export function TabbedPanel({ label, tabs }: { label: string; tabs: Tab[] }): VNode {
  const id = useId();
  const [wanted, setWanted] = useState("");
  const at = Math.max(
    0,
    tabs.findIndex(({ name }) => name === wanted),
  );

  const onKeyDown = (event: KeyboardEvent): void => {
    const to = { ArrowLeft: at + tabs.length - 1, ArrowRight: at + 1, Home: 0, End: tabs.length - 1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    setWanted(tabs[to % tabs.length]!.name);
    document.getElementById(`${id}-tab-${to % tabs.length}`)!.focus();
  };

  return (
    <section class="panel" aria-label={label}>
      <div class="bar">
        <div role="tablist" aria-label={label} onKeyDown={onKeyDown}>
          {tabs.map(({ name, badge }, n) => (
            <button
              key={name}
              role="tab"
              id={`${id}-tab-${n}`}
              aria-controls={`${id}-pane-${n}`}
              aria-selected={n === at}
              tabIndex={n === at ? 0 : -1}
              onClick={() => setWanted(name)}
            >
              {name} {badge ? <span class="badge">{badge}</span> : null}
            </button>
          ))}
        </div>
        <div class="actions">{tabs[at]!.actions}</div>
      </div>
      {tabs.map(({ name, content }, n) => (
        <div
          key={name}
          class="pane"
          role="tabpanel"
          id={`${id}-pane-${n}`}
          aria-labelledby={`${id}-tab-${n}`}
          hidden={n !== at}
        >
          {content}
        </div>
      ))}
    </section>
  );
}
