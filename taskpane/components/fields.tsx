import { Field, Input, Select } from "@fluentui/react-components";
import { useState } from "react";
import { dayOf, iso, type Day } from "../../src/time/day";
import { usePane, useText } from "../context";
import { formatDay } from "../format";
import { typedDate } from "./study/entries";
import { COMMON_TEXT } from "./text";

interface FieldProps<Value> {
  readonly label: string;
  readonly value: Value;
  readonly onChange: (value: Value) => void;
}

export function today(): Day {
  const now = new Date();
  return dayOf(now.getFullYear(), now.getMonth() + 1, now.getDate());
}

/** Undefined while the text is no date. The hint spells out how it was read. */
export function DateField({ label, value, onChange }: FieldProps<Day | undefined>) {
  const { language } = usePane();
  const t = useText(COMMON_TEXT);
  const [text, setText] = useState(() =>
    value === undefined ? "" : language === "es" ? iso(value).split("-").reverse().join("/") : iso(value),
  );
  return (
    <Field label={label} hint={value === undefined ? undefined : formatDay(value, language, "short")}>
      <Input
        value={text}
        placeholder={t("datePattern")}
        onChange={(_, data) => {
          setText(data.value);
          onChange(typedDate(data.value, language));
        }}
      />
    </Field>
  );
}

export type FieldChoice = string | { readonly value: string; readonly label: string };

export function ChoiceField({
  label,
  value,
  onChange,
  choices,
}: FieldProps<string> & { choices: readonly FieldChoice[] }) {
  const labelled = choices.map((choice) => (typeof choice === "string" ? { value: choice, label: choice } : choice));
  return (
    <Field label={label} style={{ gridTemplateColumns: "minmax(0, 1fr)" }}>
      <Select
        value={value}
        select={{ style: { minWidth: 0, width: "100%", textOverflow: "ellipsis" } }}
        onChange={(_, data) => onChange(data.value)}
      >
        {labelled.map((choice) => (
          <option key={choice.value} value={choice.value}>
            {choice.label}
          </option>
        ))}
      </Select>
    </Field>
  );
}
