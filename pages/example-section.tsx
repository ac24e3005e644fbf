import { inLanguage, translator } from "../taskpane/text";
import { isCurveMarker, isPillarHeader } from "../taskpane/views/curve/model";
import { cellText, hasHeader, kindsOf } from "../taskpane/views/help/figures";
import { creditOf } from "../taskpane/views/help/reference/sheet";
import type { CellValue } from "../taskpane/workbook";
import { Grid } from "./grid";
import type { InLanguage } from "./layout";
import { PAGE_TEXT } from "./text";
import type { FormulaStep, Step, TableStep } from "./worked-example";

/** A curve's pillars come after some twenty rows of settings. */
const MOST_ROWS = { curve: 45, other: 30 };

function TypedTable({ step: { title, table }, language }: InLanguage & { step: TableStep }) {
  const rows = [...(table.header ? [table.header] : []), ...table.rows].map((row) =>
    row.map((typed) => ({ text: String(typed), isNumber: /^-?[\d.]+%?$/.test(String(typed)) })),
  );
  return <Grid label={inLanguage(title, language)} rows={rows} headers={table.header ? [0] : []} />;
}

function Result({ step: { result, shows }, language }: InLanguage & { step: FormulaStep }) {
  const t = translator(PAGE_TEXT, language);
  const kinds = kindsOf(result, shows);
  const shown = result.slice(0, isCurveMarker(result[0][0]) ? MOST_ROWS.curve : MOST_ROWS.other);
  const rows = shown.map((cells, row) =>
    cells.map((cell, column) => ({
      text: typeof cell === "boolean" ? t(`${cell}`) : cellText(cell, kinds[row][column]),
      isNumber: typeof cell === "number",
    })),
  );
  if (rows.length === 1 && rows[0].length === 1) {
    return (
      <p className="result">
        {t("result")}: <strong>{rows[0][0].text}</strong>
      </p>
    );
  }
  const isHeader = (row: number) => (row === 0 ? hasHeader(result) : isPillarHeader(result[row] as CellValue[]));
  return (
    <>
      <Grid label={t("result")} rows={rows} headers={[...shown.keys()].filter(isHeader)} />
      {shown.length < result.length && <p className="note">{t("cut", { shown: shown.length, all: result.length })}</p>}
    </>
  );
}

function Formula({ step, isLast, language }: InLanguage & { step: FormulaStep; isLast: boolean }) {
  const result = <Result step={step} language={language} />;
  return (
    <>
      <p className="formula">
        <code>{step.formula}</code>
      </p>
      {isLast ? (
        result
      ) : (
        <details>
          <summary>{inLanguage(PAGE_TEXT.itsResult, language)}</summary>
          {result}
        </details>
      )}
    </>
  );
}

export function ExampleSection({ name, steps, language }: InLanguage & { name: string; steps: readonly Step[] }) {
  const t = translator(PAGE_TEXT, language);
  const isLone = steps.length === 1;
  return (
    <section>
      <h2 id="example">{t("example")}</h2>
      {!isLone && <p>{t("howToType")}</p>}
      {steps.map((step, at) => (
        <div key={step.cells}>
          {!isLone && <h3>{t("placed", { title: inLanguage(step.title, language), cells: step.cells })}</h3>}
          {"table" in step ? (
            <TypedTable step={step} language={language} />
          ) : (
            <Formula step={step} isLast={at === steps.length - 1} language={language} />
          )}
        </div>
      ))}
      <p className="note">{`${creditOf(name, language)} ${t("rounded")}`}</p>
    </section>
  );
}
