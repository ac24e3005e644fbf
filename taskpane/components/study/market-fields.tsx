import { useState, type ReactNode } from "react";
import { useText } from "../../context";
import { TableField } from "../../workspace/table-field";
import { Disclosure, Hint } from "../layout";
import { Fold } from "./fold";
import { CheckList, TextField, type TextFieldProps } from "./fields";
import type { MarketChoices } from "./market";
import { RangeField } from "./range-field";
import { STUDY_TEXT } from "./text";
import { useNames } from "./use-names";
import { bind, type Form } from "./with-choices";

export function FixingsField(field: Pick<TextFieldProps, "value" | "onChange">) {
  const t = useText(STUDY_TEXT);
  return (
    <TableField
      {...field}
      newName={t("fixingsName")}
      label={t("fixings")}
      hint={t("fixingsHint")}
      placeholder={t("rateOrRange")}
    />
  );
}

export function MarketFields(form: Form<MarketChoices>) {
  const t = useText(STUDY_TEXT);
  const names = useNames();
  const { curves, curveRange, marketOptions } = form.choices;
  const hasCurves = !names || names.curves.length > 0 || curves.length > 0;
  return (
    <>
      {hasCurves ? (
        <CheckList label={t("curves")} choices={names?.curves ?? []} {...bind(form, "curves")} />
      ) : (
        <Hint>{t("noCurves")}</Hint>
      )}
      <FixingsField {...bind(form, "fixings")} />
      <TableField
        newName={t("schedulesName")}
        label={t("schedules")}
        hint={t("schedulesHint")}
        placeholder={t("noSchedules")}
        {...bind(form, "schedules")}
      />
      <Fold title={t("moreMarket")} values={[curveRange, marketOptions]}>
        <RangeField label={t("otherCurves")} {...bind(form, "curveRange")} />
        <RangeField label={t("exchangeRates")} {...bind(form, "exchangeRates")} />
        <TextField
          label={t("marketOptions")}
          placeholder="USDMXN=17.5; currency=MXN"
          {...bind(form, "marketOptions")}
        />
      </Fold>
    </>
  );
}

export function HistoryField(field: Pick<TextFieldProps, "value" | "onChange" | "placeholder">) {
  const t = useText(STUDY_TEXT);
  return <TableField {...field} newName={t("historyName")} label={t("history")} hint={t("historyHint")} />;
}

/** The same fields under a line that names what is chosen. They start unfolded if there is no curve. */
export function FoldedMarket({ children, ...form }: Form<MarketChoices> & { children?: ReactNode }) {
  const t = useText(STUDY_TEXT);
  const { curves, curveRange, fixings } = form.choices;
  const [startsOpen] = useState(curves.length === 0 && !curveRange);
  return (
    <Disclosure
      title={t("marketIs", { names: [...curves, curveRange, fixings].filter(Boolean).join(", ") || "–" })}
      open={startsOpen}
    >
      <MarketFields {...form} />
      {children}
    </Disclosure>
  );
}
