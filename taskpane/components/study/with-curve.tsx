import type { ComponentType } from "react";
import { useText } from "../../context";
import { useWorkspace } from "../../workspace/use-workspace";
import { Notice } from "../notice";
import type { ChoiceFormat, Choices } from "./choice-store";
import { STUDY_TEXT } from "./text";
import { useNames } from "./use-names";
import { withChoices, type Form } from "./with-choices";

export interface CurveForm<Chosen> extends Form<Chosen> {
  /** The names of the workbook's curves. */
  readonly curves: readonly string[];
}

/** A view about one curve of the workbook: the workspace's first, until the user chooses one. */
export function withCurve<Chosen extends Choices & { readonly curve: string }>(
  format: ChoiceFormat<Chosen>,
  View: ComponentType<CurveForm<Chosen>>,
) {
  return withChoices(format, function ViewWithCurve({ choices, update }) {
    const t = useText(STUDY_TEXT);
    const curves = useNames()?.curves;
    const workspace = useWorkspace()?.choices;
    if (!curves || !workspace) return null;
    const curve = choices.curve || workspace.curves.find((name) => curves.includes(name)) || curves[0];
    if (!curve) return <Notice intent="warning">{t("noCurves")}</Notice>;
    // The workspace's fixings go with its curves.
    const takesFixings = choices.fixings === "" && workspace.curves.includes(curve);
    return (
      <View
        choices={{ ...choices, curve, ...(takesFixings && { fixings: workspace.fixings }) }}
        update={update}
        curves={curves}
      />
    );
  });
}
