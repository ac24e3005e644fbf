import { labelIn } from "../../../src/output/labels";
import { ChoiceField } from "../../components/fields";
import { FieldGrid, Pinned, Section } from "../../components/layout";
import { amountEntry } from "../../components/study/entries";
import { CurveField, TermField, TextField } from "../../components/study/fields";
import { formatWhole } from "../../components/study/figures";
import { Fold } from "../../components/study/fold";
import { InsertReport } from "../../components/study/insert-report";
import { FoldedMarket } from "../../components/study/market-fields";
import { StudyResults, StudyStatus } from "../../components/study/study-status";
import { useStudy } from "../../components/study/use-study";
import { bind, type Form } from "../../components/study/with-choices";
import { usePane, useText } from "../../context";
import { BOOK_CHOICES, withWorkspace } from "../../workspace/use-workspace";
import { useFloatingLoans } from "./loans";
import { compareHedges, curveOfLoan, LOAN_CHOICES, withHistory, type LoanChoices } from "./model";
import { Effectiveness, LoanResults } from "./results";
import { loanPlan } from "./sheet";
import { LOAN_TEXT } from "./text";

const FREQUENCIES = ["28D", "1M", "91D", "3M", "6M"];

function TypedLoan(form: Form<LoanChoices>) {
  const t = useText(LOAN_TEXT);
  const { curves, amount, side, frequency, repayment } = form.choices;
  const read = amountEntry(amount);
  const choicesOf = (...values: readonly ("borrow" | "lend" | "bullet" | "equal")[]) =>
    values.map((value) => ({ value, label: t(value) }));
  return (
    <>
      <FieldGrid>
        <TextField
          label={t("amount")}
          placeholder={t("amountExample")}
          hint={typeof read === "number" ? formatWhole(read) : undefined}
          {...bind(form, "amount")}
        />
        <TextField label={t("spread")} placeholder="1.80" {...bind(form, "spread")} />
        <TermField label={t("start")} {...bind(form, "start")} />
        <TermField label={t("end")} {...bind(form, "end")} />
      </FieldGrid>
      {curves.length > 0 && (
        <CurveField label={t("index")} curves={curves} {...bind(form, "curve")} value={curveOfLoan(form.choices)} />
      )}
      <Fold
        title={t("moreTerms")}
        values={[side === "borrow" ? "" : side, repayment === "bullet" ? "" : repayment, frequency]}
      >
        <FieldGrid>
          <ChoiceField label={t("role")} choices={choicesOf("borrow", "lend")} {...bind(form, "side")} />
          <ChoiceField label={t("repayment")} choices={choicesOf("bullet", "equal")} {...bind(form, "repayment")} />
          <ChoiceField
            label={t("frequency")}
            choices={[{ value: "", label: t("asCurve") }, ...FREQUENCIES]}
            {...bind(form, "frequency")}
          />
        </FieldGrid>
      </Fold>
    </>
  );
}

function LoanView(form: Form<LoanChoices>) {
  const t = useText(LOAN_TEXT);
  const { workbook, language } = usePane();
  const study = useStudy(form.choices, compareHedges);
  const { loan, vol, cap, floor, rate, share, options } = form.choices;
  const loans = [...new Set([...useFloatingLoans(form.choices), ...(loan ? [loan] : [])])];
  return (
    <>
      <Section title={t("loan")}>
        {loans.length > 0 && (
          <ChoiceField
            label={t("which")}
            choices={[{ value: "", label: t("typed") }, ...loans]}
            {...bind(form, "loan")}
          />
        )}
        {!loan && <TypedLoan {...form} />}
        <TextField label={t("vol")} hint={t("volHint")} {...bind(form, "vol")} />
        {vol.trim() && (
          <ChoiceField
            label={t("with")}
            choices={["swap", "cap", "collar"].map((value) => ({ value, label: labelIn(language, value) }))}
            {...bind(form, "with")}
          />
        )}
        <Fold title={t("moreOptions")} values={[cap, floor, rate, share, options]}>
          <FieldGrid>
            <TextField label={t("cap")} placeholder={t("usual")} {...bind(form, "cap")} />
            <TextField label={t("floor")} placeholder={t("usual")} {...bind(form, "floor")} />
            <TextField label={t("quoted")} placeholder={t("atPar")} {...bind(form, "rate")} />
            <TextField label={t("share")} placeholder="100" {...bind(form, "share")} />
          </FieldGrid>
          <TextField label={t("otherOptions")} hint={t("optionsHint")} {...bind(form, "options")} />
        </Fold>
        <FoldedMarket {...form} />
      </Section>
      <StudyStatus study={study} label={t("compare")} />
      <StudyResults study={study}>
        {(compared) => (
          <>
            <LoanResults {...compared} />
            <Section title={t("designate")}>
              <Effectiveness {...compared} />
            </Section>
          </>
        )}
      </StudyResults>
      <Pinned>
        {study.result && (
          <InsertReport
            label={t("insert")}
            study={study}
            plan={loanPlan}
            prepare={(compared) => withHistory(workbook, compared, language)}
          />
        )}
      </Pinned>
    </>
  );
}

export const LoanHedge = withWorkspace(LOAN_CHOICES, BOOK_CHOICES, LoanView);
