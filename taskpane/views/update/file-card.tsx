import { Link } from "@fluentui/react-components";
import { useState } from "react";
import type { Topic } from "../../../src/files/inquiry";
import { useAction } from "../../components/action";
import { ChoiceField } from "../../components/fields";
import { Disclosure } from "../../components/layout";
import { ErrorBar } from "../../components/notice";
import { useText } from "../../context";
import { ReadingPreview } from "../data/preview";
import { ReadingSpinner } from "../data/reading-spinner";
import { withAnswer } from "../data/use-reading";
import { readFile, type Targets, type UpdateFile } from "./files";
import { UPDATE_TEXT } from "./text";

interface FileCardProps {
  readonly file: UpdateFile;

  readonly targets?: Targets;
  readonly onBusy: (isBusy: boolean) => void;
  /** With nothing, the file is left out. */
  readonly onChange: (file?: UpdateFile) => void;
}

/** One file: what it updates, and how it was read, which is folded away unless it needs the user. */
export function FileCard({ file, targets, onBusy, onChange }: FileCardProps) {
  const t = useText(UPDATE_TEXT);
  const { source, answers, outcome } = file;
  const action = useAction(onBusy);
  const answer = (topic: Topic, value: string) =>
    action.run(async () =>
      onChange({ ...file, ...(await readFile(source, withAnswer(outcome, answers, topic, value))) }),
    );
  const [hasAsked] = useState(!outcome.reading);
  const choices = [...(targets?.chosen ? [] : [{ value: "", label: t("choose") }]), ...(targets?.choices ?? [])];
  return (
    <Disclosure
      title={targets?.chosen ? `${source.name}: ${targets.chosen}` : source.name}
      open={hasAsked || (targets && !targets.chosen) || !!file.target}
    >
      {targets && targets.choices.length > 0 && (
        <ChoiceField
          label={t("target")}
          value={targets.chosen ?? ""}
          choices={choices}
          onChange={(target) => onChange({ ...file, target })}
        />
      )}
      <ReadingPreview table={{ ...outcome, source, answers, answer }} label={t("rowsRead")} />
      {action.busy && <ReadingSpinner />}
      <ErrorBar message={action.error} />
      <Link onClick={() => onChange()}>{t("remove")}</Link>
    </Disclosure>
  );
}
