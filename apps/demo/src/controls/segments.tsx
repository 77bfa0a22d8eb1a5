import type { JSX } from "preact";
import { useId } from "preact/hooks";

interface Props<Value extends string> {
  readonly label: string;
  readonly options: Readonly<Partial<Record<Value, string>>>;
  readonly value: Value;
  readonly onChange: (value: Value) => void;
  /** Only a labelled group shows its label. */
  readonly look?: "tabs" | "labelled";
}

/** Radio buttons in a row. */
export function Segments<Value extends string>({ label, options, value, onChange, look }: Props<Value>): JSX.Element {
  const group = useId();
  return (
    <fieldset class={look === "tabs" ? "tabs" : "segments"}>
      <legend class={look === "labelled" ? "label" : "unseen"}>{label}</legend>
      <div>
        {(Object.keys(options) as Value[]).map((option) => (
          <label key={option}>
            <input type="radio" name={group} checked={option === value} onChange={() => onChange(option)} />
            <span>{options[option]}</span>
          </label>
        ))}
      </div>
    </fieldset>
  );
}
