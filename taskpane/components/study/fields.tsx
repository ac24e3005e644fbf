import { Checkbox, Field, Input, makeStyles, tokens } from "@fluentui/react-components";
import { usePane, useText } from "../../context";
import { formatDay } from "../../format";
import { ChoiceField } from "../fields";
import { typedDate } from "./entries";
import { STUDY_TEXT } from "./text";

const useStyles = makeStyles({
  field: { gridTemplateColumns: "minmax(0, 1fr)", "& input": { minWidth: 0, width: "100%" } },
  group: { margin: 0, padding: 0, border: "none", minWidth: 0, "& legend": { padding: 0 } },
  boxes: {
    display: "grid",
    gridTemplateColumns: "repeat(auto-fill, minmax(var(--least), 1fr))",
    marginLeft: `calc(-1 * ${tokens.spacingHorizontalS})`,
    "& label": { paddingInline: 0, overflowWrap: "anywhere" },
  },
});

export interface TextFieldProps {
  readonly label: string;
  readonly value: string;
  readonly onChange: (value: string) => void;
  readonly hint?: string;
  readonly placeholder?: string;
}

export function TextField({ label, onChange, hint, ...input }: TextFieldProps & { disabled?: boolean }) {
  return (
    <Field label={label} hint={hint} className={useStyles().field}>
      <Input {...input} spellCheck={false} onChange={(_, data) => onChange(data.value)} />
    </Field>
  );
}

interface CheckListProps {
  readonly label: string;
  readonly choices: readonly string[];
  readonly value: readonly string[];
  readonly onChange: (value: readonly string[]) => void;
  /** Once so many are ticked, the others wait. */
  readonly most?: number;
  readonly twoColumns?: boolean;
}

/** A ticked item that is no longer among the choices stays listed, so that it can be unticked. */
export function CheckList({ label, choices, value, onChange, most = Infinity, twoColumns }: CheckListProps) {
  const styles = useStyles();
  const all = [...new Set([...choices, ...value])];
  return (
    <fieldset className={styles.group}>
      <legend>{label}</legend>
      <div className={styles.boxes} style={{ ["--least" as string]: twoColumns ? "140px" : "100%" }}>
        {all.map((choice) => (
          <Checkbox
            key={choice}
            label={choice}
            checked={value.includes(choice)}
            disabled={value.length >= most && !value.includes(choice)}
            onChange={(_, { checked }) =>
              onChange(all.filter((item) => (item === choice ? checked : value.includes(item))))
            }
          />
        ))}
      </div>
    </fieldset>
  );
}

interface CurveFieldProps extends Pick<TextFieldProps, "label" | "value" | "onChange"> {
  readonly curves: readonly string[];
  /** The text for no curve, where that is a choice. */
  readonly none?: string;
}

export function CurveField({ curves, none, ...field }: CurveFieldProps) {
  const names = [...new Set([...curves, field.value])].filter(Boolean);
  return <ChoiceField {...field} choices={none ? [{ value: "", label: none }, ...names] : names} />;
}

export function SideField(field: Pick<TextFieldProps, "value" | "onChange">) {
  const t = useText(STUDY_TEXT);
  const choices = (["pay", "receive"] as const).map((value) => ({ value, label: t(value) }));
  return <ChoiceField {...field} label={t("side")} choices={choices} />;
}

/** For a date or a term. A date is spelt out under it, as it was read. */
export function TermField(field: TextFieldProps) {
  const { language } = usePane();
  const date = typedDate(field.value, language);
  return <TextField {...field} hint={date === undefined ? field.hint : formatDay(date, language, "short")} />;
}
