import type { VNode } from "preact";
import { MAX_DELAY_MS } from "../project.js";
import { Icon, type IconName } from "./icons.js";

interface IconButtonProps {
  icon: IconName;
  label: string;
  disabled?: boolean;
  onClick: () => void;
}

export function IconButton({ icon, label, ...rest }: IconButtonProps): VNode {
  return (
    <button type="button" class="icon-button" aria-label={label} title={label} {...rest}>
      <Icon name={icon} />
    </button>
  );
}

interface ChoiceProps<Value extends string> {
  label: string;
  value: Value;
  options: readonly Value[];
  names?: Record<Value, string>;
  onChange: (value: Value) => void;
}

export function Segmented<Value extends string>({ label, value, options, names, onChange }: ChoiceProps<Value>): VNode {
  return (
    <div class="segmented" role="radiogroup" aria-label={label}>
      {options.map((option) => (
        <label key={option}>
          <input type="radio" name={label} checked={option === value} onChange={() => onChange(option)} />
          {names?.[option] ?? option}
        </label>
      ))}
    </div>
  );
}

export function Select<Value extends string>({ label, value, options, names, onChange }: ChoiceProps<Value>): VNode {
  return (
    <select aria-label={label} value={value} onChange={({ currentTarget }) => onChange(currentTarget.value as Value)}>
      {options.map((option) => (
        <option key={option} value={option}>
          {names?.[option] ?? option}
        </option>
      ))}
    </select>
  );
}

interface MillisecondsProps {
  label: string;
  value: number;
  onChange: (value: number) => void;
}

export function Milliseconds({ label, value, onChange }: MillisecondsProps): VNode {
  const read = (input: HTMLInputElement): void => {
    if (!Number.isNaN(input.valueAsNumber))
      onChange(Math.min(Math.max(0, Math.round(input.valueAsNumber)), MAX_DELAY_MS));
  };
  return (
    <span class="milliseconds">
      <input
        type="number"
        min={0}
        step={10}
        aria-label={`${label}, in milliseconds`}
        title={label}
        value={value}
        onInput={({ currentTarget }) => read(currentTarget)}
        onBlur={({ currentTarget }) => (currentTarget.value = String(value))}
      />
      ms
    </span>
  );
}

/** Text in which backticks mark code. */
export function Prose({ text }: { text: string }): VNode {
  return <>{text.split("`").map((part, n) => (n % 2 ? <code key={n}>{part}</code> : part))}</>;
}
