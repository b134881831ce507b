import type { Extension } from "@codemirror/state";
import type { EditorView } from "@codemirror/view";
import { updateSchema } from "cm6-graphql";
import type { ComponentChildren, RefObject, VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { jsonLanguage, queryLanguage, schemaLanguage, validSchemaOf } from "../editor/data-languages.js";
import { operation, operations } from "../state/program.js";
import { edit, project } from "../state/workspace.js";
import { BackendPane } from "./backend-pane.js";
import { CodeEditor } from "./code-editor.js";
import { Select } from "./controls.js";
import { FieldPicker } from "./field-picker.js";
import { TabbedPanel, type Tab } from "./tabs.js";

interface TextProps {
  label: string;
  name: "input" | "context" | "schema" | "query" | "variables";
  language?: Extension;
  viewRef?: RefObject<EditorView | null>;
}

function ProjectText({ name, language = jsonLanguage, ...rest }: TextProps): VNode {
  return (
    <CodeEditor
      {...rest}
      text={project.value[name]}
      extensions={language}
      onChange={(text) => edit({ [name]: text })}
    />
  );
}

function Half({ title, children }: { title: string; children: ComponentChildren }): VNode {
  return (
    <div class="half">
      <div class="caption">{title}</div>
      {children}
    </div>
  );
}

function StandaloneRequest(): VNode {
  return (
    <div class="halves">
      <Half title="Input">
        <ProjectText label="Input" name="input" />
      </Half>
      <Half title="Fields">
        <FieldPicker />
      </Half>
    </div>
  );
}

function GraphqlRequest(): VNode {
  const view = useRef<EditorView>(null);
  const { schema } = project.value;
  useEffect(() => updateSchema(view.current!, validSchemaOf(schema)), [schema]);
  return (
    <div class="halves">
      <Half title="Query">
        <ProjectText label="Query" name="query" language={queryLanguage} viewRef={view} />
      </Half>
      <Half title="Variables">
        <ProjectText label="Variables" name="variables" />
      </Half>
    </div>
  );
}

function StandaloneOptions(): VNode {
  const { partialSuccess } = project.value;
  return (
    <>
      {operations.value.length > 1 && (
        <Select
          label="Operation"
          value={operation.value!}
          options={operations.value}
          onChange={(operation) => edit({ operation, skippedFields: [] })}
        />
      )}
      <label class="check" title="A field that fails is null, and the others stand">
        <input type="checkbox" checked={partialSuccess} onChange={() => edit({ partialSuccess: !partialSuccess })} />
        Partial success
      </label>
    </>
  );
}

export function RequestPanel(): VNode {
  const { mode, routes } = project.value;
  const ofMode: Tab[] =
    mode === "graphql"
      ? [
          { name: "Request", content: <GraphqlRequest /> },
          { name: "Schema", content: <ProjectText label="Schema" name="schema" language={schemaLanguage} /> },
        ]
      : [{ name: "Request", content: <StandaloneRequest />, actions: <StandaloneOptions /> }];
  const tabs = [
    ...ofMode,
    { name: "Context", content: <ProjectText label="Context" name="context" /> },
    { name: "Mock backend", badge: routes.length, content: <BackendPane /> },
  ];
  return <TabbedPanel label="Request" tabs={tabs} />;
}
