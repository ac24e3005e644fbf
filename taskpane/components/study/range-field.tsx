import { Button, Field, Input, makeStyles, tokens } from "@fluentui/react-components";
import { useEffect, useId, useState } from "react";
import { usePane, useText } from "../../context";
import { parseReference, withSheet } from "../../sheets/reference";
import { useAction } from "../action";
import type { TextFieldProps } from "./fields";
import { STUDY_TEXT } from "./text";
import { useNames } from "./use-names";

const useStyles = makeStyles({
  field: { gridTemplateColumns: "minmax(0, 1fr)" },
  row: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr) auto",
    gap: tokens.spacingHorizontalXS,
    "& input": { minWidth: 0, width: "100%" },
  },
  button: { minWidth: "auto", paddingInline: tokens.spacingHorizontalS, fontWeight: tokens.fontWeightRegular },
});

/** Takes the selection, a defined name or a typed range. A range typed without its sheet gets the active one. */
export function RangeField({
  label,
  value,
  onChange,
  hint,
  placeholder,
  select,
}: TextFieldProps & { select?: () => Promise<string> }) {
  const styles = useStyles();
  const t = useText(STUDY_TEXT);
  const { workbook } = usePane();
  const [list, names, picking] = [useId(), useNames(), useAction()];
  // What is being typed stays as it is until the field is left.
  const [draft, setDraft] = useState<string>();

  useEffect(() => {
    const parsed = parseReference(value);
    if (!parsed || !("range" in parsed) || parsed.sheet) return;
    let isCurrent = true;
    const range = parsed.kind === "spill" ? `${parsed.range}#` : parsed.range;
    workbook.activeCell().then(
      ({ sheet }) => isCurrent && onChange(withSheet(sheet, range)),
      // The range stays without a sheet, and is refused when it is read.
      () => {},
    );
    return () => void (isCurrent = false);
  }, [value, workbook]);

  return (
    <Field label={label} hint={hint} validationMessage={picking.error} className={styles.field}>
      <div className={styles.row}>
        <Input
          value={draft ?? value}
          list={list}
          autoComplete="off"
          spellCheck={false}
          placeholder={placeholder ?? t("rangePlaceholder")}
          onBlur={() => setDraft(undefined)}
          onChange={(_, { value: text }) => {
            setDraft(text);
            onChange(text);
          }}
        />
        <Button
          className={styles.button}
          aria-label={t("selectFor", { label })}
          onClick={() => picking.run(async () => onChange(await (select?.() ?? workbook.selectionReference())))}
        >
          {t("select")}
        </Button>
        <datalist id={list}>
          {names?.tables.map((name) => (
            <option key={name} value={name} />
          ))}
        </datalist>
      </div>
    </Field>
  );
}
