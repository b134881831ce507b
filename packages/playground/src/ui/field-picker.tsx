import type { VNode } from "preact";
import { leavesOf, type Field } from "../fields.js";
import { fields } from "../state/program.js";
import { edit, project } from "../state/workspace.js";

function FieldItem({ field }: { field: Field }): VNode {
  const { skippedFields } = project.value;
  const leaves = leavesOf(field);
  const skippedCount = leaves.filter((leaf) => skippedFields.includes(leaf)).length;
  const toggle = (): void => {
    const others = skippedFields.filter((path) => !leaves.includes(path));
    edit({ skippedFields: skippedCount === 0 ? [...others, ...leaves] : others });
  };
  return (
    <li>
      <label class="check">
        <input
          type="checkbox"
          aria-label={field.path}
          checked={skippedCount === 0}
          indeterminate={skippedCount > 0 && skippedCount < leaves.length}
          onChange={toggle}
        />
        {field.name}
      </label>
      {field.fields.length > 0 && <FieldList list={field.fields} />}
    </li>
  );
}

function FieldList({ list }: { list: Field[] }): VNode {
  return (
    <ul>
      {list.map((field) => (
        <FieldItem key={field.path} field={field} />
      ))}
    </ul>
  );
}

export function FieldPicker(): VNode {
  return (
    <div class="fields" role="group" aria-label="Fields">
      {fields.value.length > 0 ? (
        <FieldList list={fields.value} />
      ) : (
        <p class="hint">The output has no named fields.</p>
      )}
    </div>
  );
}
