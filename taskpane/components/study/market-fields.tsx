import { useText } from "../../context";
import { Hint } from "../layout";
import { Fold } from "./fold";
import { CheckList, TextField, type TextFieldProps } from "./fields";
import type { MarketChoices } from "./market";
import { RangeField } from "./range-field";
import { STUDY_TEXT } from "./text";
import { useNames } from "./use-names";
import { bind, type Form } from "./with-choices";

export function FixingsField(field: Pick<TextFieldProps, "value" | "onChange">) {
  const t = useText(STUDY_TEXT);
  return <RangeField {...field} label={t("fixings")} hint={t("fixingsHint")} placeholder={t("rateOrRange")} />;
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
      <RangeField
        label={t("schedules")}
        hint={t("schedulesHint")}
        placeholder={t("noSchedules")}
        {...bind(form, "schedules")}
      />
      <Fold title={t("moreMarket")} values={[curveRange, marketOptions]}>
        <RangeField label={t("otherCurves")} {...bind(form, "curveRange")} />
        <TextField
          label={t("marketOptions")}
          placeholder="USDMXN=17.5; currency=MXN"
          {...bind(form, "marketOptions")}
        />
      </Fold>
    </>
  );
}
