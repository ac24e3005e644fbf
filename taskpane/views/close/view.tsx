import { TradesField } from "../../components/columns/trades-field";
import { ChoiceField } from "../../components/fields";
import { FieldGrid, Pinned, Section } from "../../components/layout";
import { TermField, TextField } from "../../components/study/fields";
import { Fold } from "../../components/study/fold";
import { InsertReport } from "../../components/study/insert-report";
import { FoldedMarket } from "../../components/study/market-fields";
import { RangeField } from "../../components/study/range-field";
import { StudyResults, StudyStatus } from "../../components/study/study-status";
import { useStudy } from "../../components/study/use-study";
import { bind, type Form } from "../../components/study/with-choices";
import { useWatched } from "../../components/use-watched";
import { usePane, useText } from "../../context";
import { formatDay } from "../../format";
import type { View } from "../../shell";
import { ShortfallNotice } from "../../workspace/table-field";
import { BOOK_CHOICES, useWorkspace, withWorkspace } from "../../workspace/use-workspace";
import { BadTrades } from "../risk/results";
import { CLOSE_CHOICES, closeBook, type CloseChoices } from "./model";
import { pastDates } from "./past";
import { CloseResults } from "./results";
import { closePlan } from "./sheet";
import { CLOSE_TEXT } from "./text";

function DateFields(form: Form<CloseChoices>) {
  const t = useText(CLOSE_TEXT);
  const { language } = usePane();
  const { archive, curves, closing, opening } = form.choices;
  const samples = useWorkspace()?.choices.samples ?? [];
  const dates =
    useWatched((workbook) => pastDates(workbook, { archive, curves, samples }), [archive, curves, samples], "keep")
      ?.value ?? [];
  if (dates.length === 0 && !closing && !opening) return null;
  const choices = dates.map(({ date }) => ({ value: String(date), label: formatDay(date, language) }));
  return (
    <FieldGrid>
      <ChoiceField
        label={t("closingDate")}
        choices={[{ value: "", label: t("currentCurves") }, ...choices]}
        {...bind(form, "closing")}
      />
      <ChoiceField
        label={t("openingDate")}
        choices={[{ value: "", label: t("lastMonth") }, { value: "none", label: t("noOpening") }, ...choices]}
        {...bind(form, "opening")}
      />
    </FieldGrid>
  );
}

function CloseView(form: Form<CloseChoices>) {
  const t = useText(CLOSE_TEXT);
  const study = useStudy(form.choices, closeBook);
  const { trades, by, markside, options, openingRates } = form.choices;
  const sides = [
    { value: "", label: t("ours") },
    { value: "bank", label: t("bank") },
  ];
  return (
    <>
      <Section title={t("book")}>
        <TradesField name="trades" label={t("trades")} hint={t("selectHint")} runs={study.runs} {...form} />
        <FoldedMarket {...form} />
        <DateFields {...form} />
        <Fold title={t("adjustment")} values={[form.choices.credit]}>
          <RangeField label={t("credit")} hint={t("creditHint")} {...bind(form, "credit")} />
          <TextField
            label={t("model")}
            hint={t("modelHint")}
            placeholder="vol=1.2%; fxvol=12%"
            {...bind(form, "model")}
          />
          <RangeField label={t("volatilities")} {...bind(form, "volatilities")} />
        </Fold>
        <Fold title={t("moreOptions")} values={[by, markside, options, openingRates]}>
          <FieldGrid>
            <TextField label={t("by")} placeholder={t("counterpartyHint")} {...bind(form, "by")} />
            <TermField label={t("until")} {...bind(form, "until")} />
          </FieldGrid>
          <ChoiceField label={t("markSide")} choices={sides} {...bind(form, "markside")} />
          <TextField label={t("openingRates")} placeholder="USDMXN=17.5" {...bind(form, "openingRates")} />
          <TextField label={t("otherOptions")} hint={t("optionsHint")} {...bind(form, "options")} />
        </Fold>
      </Section>
      <StudyStatus study={study} label={t("calculate")} />
      <StudyResults study={study}>
        {({ close, ...closed }) =>
          close ? (
            <>
              <ShortfallNotice
                value={trades}
                onChange={(value) => form.update({ trades: value })}
                newName={t("tradesName")}
              />
              <CloseResults {...close} />
            </>
          ) : (
            <BadTrades {...closed} />
          )
        }
      </StudyResults>
      <Pinned>{study.result?.close && <InsertReport label={t("insert")} study={study} plan={closePlan} />}</Pinned>
    </>
  );
}

export const closeView: View = {
  id: "close",
  title: CLOSE_TEXT.tab,
  Component: withWorkspace(CLOSE_CHOICES, [...BOOK_CHOICES, "archive", "credit"], CloseView),
};
