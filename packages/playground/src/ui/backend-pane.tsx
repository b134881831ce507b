import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { jsonLanguage } from "../editor/data-languages.js";
import { BLANK_ROUTE, METHODS, OUTCOMES, type Route } from "../project.js";
import { notice } from "../state/notice.js";
import { edit, open, openId, project } from "../state/workspace.js";
import { CodeEditor } from "./code-editor.js";
import { IconButton, Milliseconds, Select } from "./controls.js";
import { Icon } from "./icons.js";

const OUTCOME_NAMES = {
  200: "200 OK",
  404: "404",
  429: "429",
  500: "500",
  503: "503",
  drop: "Disconnect",
  hang: "Never answer",
};

interface RouteProps {
  route: Route;
  onChange: (changes: Partial<Route>) => void;
}

const MAX_PAGE_SIZE = 1_000_000;

const pageSizeOf = (typed: number): number | undefined =>
  typed >= 1 ? Math.min(Math.floor(typed), MAX_PAGE_SIZE) : undefined;

function Reply({ route, onChange }: RouteProps): VNode {
  return (
    <div class="reply">
      <CodeEditor label="Reply" text={route.body} extensions={jsonLanguage} onChange={(body) => onChange({ body })} />
      <label>
        Send only the entry named by the parameter
        <input
          value={route.key}
          placeholder="none"
          spellcheck={false}
          onInput={({ currentTarget }) => onChange({ key: currentTarget.value })}
        />
      </label>
      <label>
        Filter a list by the parameter
        <input
          value={route.filter ?? ""}
          placeholder="none"
          spellcheck={false}
          onInput={({ currentTarget }) => onChange({ filter: currentTarget.value || undefined })}
        />
      </label>
      <label>
        Send a list in pages of
        <input
          type="number"
          min={1}
          value={route.pageSize ?? ""}
          placeholder="all"
          onInput={({ currentTarget }) => onChange({ pageSize: pageSizeOf(currentTarget.valueAsNumber) })}
        />
      </label>
    </div>
  );
}

function RouteItem({ route, onChange, onRemove }: RouteProps & { onRemove: () => void }): VNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <div class="route" role="group" aria-label={route.url} data-failing={route.outcome !== "200"}>
      <div class="route-line">
        <button
          class="icon-button"
          aria-label="Edit the reply"
          title="Edit the reply"
          aria-expanded={isOpen}
          onClick={() => setOpen(!isOpen)}
        >
          <Icon name="next" />
        </button>
        <Select label="Method" value={route.method} options={METHODS} onChange={(method) => onChange({ method })} />
        <input
          class="url"
          aria-label="URL"
          value={route.url}
          spellcheck={false}
          onInput={({ currentTarget }) => onChange({ url: currentTarget.value })}
        />
        <Milliseconds label="Delay" value={route.delayMs} onChange={(delayMs) => onChange({ delayMs })} />
        <Select
          label="Outcome"
          value={route.outcome}
          options={OUTCOMES}
          names={OUTCOME_NAMES}
          onChange={(outcome) => onChange({ outcome })}
        />
        <IconButton icon="close" label="Remove the route" onClick={onRemove} />
      </div>
      {isOpen && <Reply route={route} onChange={onChange} />}
    </div>
  );
}

function removeRoute(at: number): void {
  const [id, { routes }] = [openId.value, project.value];
  edit({ routes: routes.toSpliced(at, 1) });
  const undo = (): void => {
    open(id);
    edit({ routes: project.value.routes.toSpliced(at, 0, routes[at]!) });
  };
  notice.value = { text: "Route removed.", undo };
}

export function BackendPane(): VNode {
  const { routes, timeoutMs } = project.value;
  return (
    <div class="backend">
      {routes.map((route, n) => (
        <RouteItem
          key={`${n} of ${routes.length}`}
          route={route}
          onChange={(changes) => edit({ routes: routes.with(n, { ...route, ...changes }) })}
          onRemove={() => removeRoute(n)}
        />
      ))}
      <div class="backend-foot">
        <button onClick={() => edit({ routes: [...routes, BLANK_ROUTE] })}>
          <Icon name="plus" />
          Add a route
        </button>
        <span>
          Calls time out after{" "}
          <Milliseconds label="Timeout" value={timeoutMs} onChange={(timeoutMs) => edit({ timeoutMs })} />
        </span>
      </div>
      <p class="hint">A host that no route names is called for real, unless its name ends in .example.</p>
    </div>
  );
}
