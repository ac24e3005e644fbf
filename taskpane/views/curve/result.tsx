import { Field, Input } from "@fluentui/react-components";
import { useCallback, useMemo, useState, type ReactNode } from "react";
import { ActionButton, attempt } from "../../components/action";
import { FieldGrid, Hint, Section } from "../../components/layout";
import { LineChart } from "../../components/line-chart";
import { ErrorBar, Notice } from "../../components/notice";
import { usePane, useText } from "../../context";
import { adoptCurve } from "../../workspace/choices";
import { useNewName } from "../data/name-field";
import { curveChart } from "./chart";
import { fitCurve, settingOf, type Recipe } from "./model";
import { curvePlan } from "./sheet";
import { CURVE_TEXT } from "./text";
import { useFitted } from "./use-fitted";

interface CurveResultProps {
  /** Memoize it. Undefined while an input is missing. */
  readonly recipe: Recipe | undefined;
  /** What the user has still to give. */
  readonly missing?: string;
  readonly error?: string;
  /** The market, or another word for the curve's default name. */
  readonly subject: string;
  readonly source: string;
  readonly remarks?: readonly string[];
  /** The recipe's own fields. */
  readonly children: ReactNode;
}

/** A recipe's fields, the chart of its curve, and the button that inserts it. */
export function CurveResult({ recipe, missing, error, subject, source, remarks, children }: CurveResultProps) {
  const t = useText(CURVE_TEXT);
  const { workbook, language } = usePane();
  const newName = useNewName(t("defaultName", { market: subject }));
  const [bookName, setBookName] = useState("");
  const fitted = useFitted(useCallback((progress) => recipe && fitCurve(recipe, progress), [recipe]));
  const preview = useMemo(() => {
    const curve = fitted?.value;
    if (!curve) return undefined;
    return attempt(() => ({
      chart: curveChart(curve, t),
      name: String(settingOf(curve, "name")),
      note: settingOf(curve, "note"),
    }));
  }, [fitted, t]);

  async function insert() {
    const names = await newName.freeNames(workbook);
    const inputs = { ...recipe!, bookName: bookName.trim(), ...names, source, remarks };
    await workbook.insertSheet(curvePlan({ ...inputs, built: await fitCurve(inputs, {}) }, language));
    await adoptCurve(workbook, names.name);
    return t("inserted", names);
  }

  return (
    <Section title={t("curve")}>
      {children}
      <FieldGrid>
        {newName.field}
        <Field label={t("bookName")}>
          <Input value={bookName} placeholder={preview?.value?.name} onChange={(_, { value }) => setBookName(value)} />
        </Field>
      </FieldGrid>
      <ErrorBar message={newName.problem} />
      <ErrorBar message={error ?? fitted?.error ?? preview?.error} />
      {missing && !error && <Notice intent="warning">{missing}</Notice>}
      {preview?.value && (
        <>
          <LineChart chart={preview.value.chart} />
          <Hint>{[preview.value.note, t("chartHint")].filter(Boolean).join(" ")}</Hint>
        </>
      )}
      <ActionButton
        key={`${subject} ${source}`}
        appearance="primary"
        label={t("insert")}
        disabled={!!newName.problem || !preview?.value}
        work={insert}
      />
    </Section>
  );
}
