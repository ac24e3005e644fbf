import { DAY_COUNTS } from "../../../src/time/dayCount";
import { ChoiceField } from "../../components/fields";
import { FieldGrid, Hint, Pinned, Section } from "../../components/layout";
import { CurveField, SideField, TermField, TextField } from "../../components/study/fields";
import { Fold } from "../../components/study/fold";
import { InsertReport } from "../../components/study/insert-report";
import { FixingsField } from "../../components/study/market-fields";
import { RangeField } from "../../components/study/range-field";
import { StudyResults, StudyStatus } from "../../components/study/study-status";
import { useStudy } from "../../components/study/use-study";
import { bind } from "../../components/study/with-choices";
import { withCurve, type CurveForm } from "../../components/study/with-curve";
import { useText } from "../../context";
import { formatMoney } from "../../format";
import type { View } from "../../shell";
import { priceTicket, SWAP_CHOICES, type SwapChoices } from "./model";
import { CashFlows, Valuation } from "./results";
import { ticketPlan } from "./sheet";
import { SWAP_TEXT } from "./text";

const FREQUENCIES = ["28D", "91D", "182D", "1M", "3M", "6M", "1Y"];

function MoreTerms(form: CurveForm<SwapChoices>) {
  const t = useText(SWAP_TEXT);
  const { discount, frequency, daycount, notionals, rates, options } = form.choices;
  const usual = { value: "", label: t("asCurve") };
  return (
    <Fold title={t("moreOptions")} values={[discount, frequency, daycount, notionals, rates, options]}>
      <CurveField label={t("discountOn")} curves={form.curves} none={t("ownDiscount")} {...bind(form, "discount")} />
      <FieldGrid>
        <ChoiceField label={t("frequency")} choices={[usual, ...FREQUENCIES]} {...bind(form, "frequency")} />
        <ChoiceField
          label={t("dayCount")}
          choices={[usual, ...DAY_COUNTS.map(({ name }) => name)]}
          {...bind(form, "daycount")}
        />
      </FieldGrid>
      <RangeField label={t("notionals")} {...bind(form, "notionals")} />
      <RangeField label={t("rates")} hint={t("byPeriodHint")} {...bind(form, "rates")} />
      <TextField label={t("otherOptions")} hint={t("optionsHint")} {...bind(form, "options")} />
    </Fold>
  );
}

function SwapTicket(form: CurveForm<SwapChoices>) {
  const t = useText(SWAP_TEXT);
  const { choices } = form;
  const study = useStudy(choices, priceTicket, true);
  const unless = (range: string) => (range.trim() ? { value: t("byPeriod"), disabled: true } : {});
  return (
    <>
      <Section title={t("terms")}>
        <CurveField label={t("curve")} curves={form.curves} {...bind(form, "curve")} />
        <FieldGrid>
          <SideField {...bind(form, "side")} />
          <TextField label={t("notional")} {...bind(form, "notional")} {...unless(choices.notionals)} />
          <TextField
            label={t("fixedRate")}
            placeholder={t("atPar")}
            {...bind(form, "rate")}
            {...unless(choices.rates)}
          />
          <TextField label={t("spread")} placeholder={t("spreadExample")} {...bind(form, "spread")} />
          <TermField label={t("start")} {...bind(form, "start")} />
          <TermField label={t("end")} {...bind(form, "end")} />
        </FieldGrid>
        <Hint>{t("datesHint")}</Hint>
        <FixingsField {...bind(form, "fixings")} />
        <MoreTerms {...form} />
      </Section>
      <StudyStatus study={study} />
      <Pinned>
        {study.result && !study.isOutdated && (
          <Hint>
            <strong>{`${t("value")}: ${formatMoney(study.result.value)} ${study.result.currency}`}</strong>
          </Hint>
        )}
      </Pinned>
      <StudyResults study={study}>
        {(ticket) => (
          <>
            <Valuation ticket={ticket} />
            <CashFlows ticket={ticket} />
            <InsertReport label={t("insert")} study={study} plan={ticketPlan} />
          </>
        )}
      </StudyResults>
    </>
  );
}

export const swapView: View = {
  id: "swap",
  title: SWAP_TEXT.tab,
  summary: SWAP_TEXT.purpose,
  Component: withCurve(SWAP_CHOICES, SwapTicket),
};
