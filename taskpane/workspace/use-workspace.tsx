import { Link } from "@fluentui/react-components";
import { useEffect, useSyncExternalStore, type ComponentType } from "react";
import { Hint } from "../components/layout";
import type { ChoiceFormat, Choices } from "../components/study/choice-store";
import { STUDY_TEXT } from "../components/study/text";
import { withChoices, type Form } from "../components/study/with-choices";
import { usePane, useText } from "../context";
import { watchCells } from "../sheets/changes";
import { workspaceStore, type Workspace } from "./choices";
import { growNames } from "./growth";

/** Undefined until the workbook has answered. */
export function useWorkspace(): Form<Workspace> | undefined {
  const store = workspaceStore(usePane().workbook);
  const { choices } = useSyncExternalStore(store.subscribe, () => store.state);
  return choices && { choices, update: (change) => void store.update(change) };
}

export function useGrowingNames(): void {
  const { workbook } = usePane();
  // Excel refuses every request while a cell is being edited. The edit's end brings another notice.
  useEffect(
    () =>
      watchCells(
        workbook,
        () => growNames(workbook).catch(() => {}),
        () => {},
      ),
    [workbook],
  );
}

type SharedName = keyof Workspace & string;

export const MARKET_CHOICES: readonly SharedName[] = [
  "curves",
  "curveRange",
  "fixings",
  "marketOptions",
  "exchangeRates",
];
export const BOOK_CHOICES: readonly SharedName[] = [...MARKET_CHOICES, "trades", "schedules", "columns", "history"];

export const pick = <Chosen extends Choices>(choices: Chosen, names: readonly string[]) =>
  Object.fromEntries(Object.entries(choices).filter(([name]) => names.includes(name))) as Partial<Chosen>;

/**
 * A view that takes some of its choices from the workspace. It keeps its own while it has trades or curves that differ,
 * as after a sample, until the user lets them go.
 */
export function withWorkspace<Chosen extends Choices>(
  format: ChoiceFormat<Chosen>,
  shared: readonly SharedName[],
  View: ComponentType<Form<Chosen>>,
) {
  return withChoices(format, function ViewInWorkspace(own) {
    const t = useText(STUDY_TEXT);
    const workspace = useWorkspace();
    if (!workspace) return null;
    const theirs = pick(
      workspace.choices,
      shared.filter((name) => name in format.defaults),
    );
    const isSet = (name: string) => own.choices[name]?.length > 0;
    const differs = Object.entries(theirs).some(
      ([name, value]) => isSet(name) && String(own.choices[name]) !== String(value),
    );
    const isOwn = differs && ["trades", "curves", "curveRange"].some((name) => name in theirs && isSet(name));
    const released = pick(format.defaults, shared);

    function update(change: Partial<Chosen>) {
      const ofAll = pick(change as Chosen, shared);
      if (isOwn || Object.keys(ofAll).length === 0) return own.update(change);
      workspace!.update(ofAll as Partial<Workspace>);
      own.update({ ...change, ...released });
    }

    const filled = Object.entries(theirs).filter(([name]) => !isSet(name));
    return (
      <>
        {isOwn && (
          <Hint>
            {t("ownInputs")}{" "}
            <Link inline onClick={() => own.update(released)}>
              {t("useShared")}
            </Link>
          </Hint>
        )}
        <View choices={isOwn ? own.choices : { ...own.choices, ...Object.fromEntries(filled) }} update={update} />
      </>
    );
  });
}
