import { Link } from "@fluentui/react-components";
import { useState } from "react";
import type { Topic } from "../../../src/files/inquiry";
import type { Outcome } from "../../../src/files/read";
import { ChoiceField } from "../../components/fields";
import { Disclosure } from "../../components/layout";
import { useText } from "../../context";
import { ReadingPreview } from "../data/preview";
import { withAnswer } from "../data/use-reading";
import type { Targets, UpdateFile } from "./files";
import { UPDATE_TEXT } from "./text";

interface FileCardProps {
  readonly file: UpdateFile;
  readonly outcome: Outcome;
  readonly targets?: Targets;
  /** With nothing, the file is left out. */
  readonly onChange: (file?: UpdateFile) => void;
}

/** One file: what it updates, and how it was read, which is folded away unless it needs the user. */
export function FileCard({ file, outcome, targets, onChange }: FileCardProps) {
  const t = useText(UPDATE_TEXT);
  const { source, answers } = file;
  const answer = (topic: Topic, value: string) =>
    onChange({ ...file, answers: withAnswer(outcome, answers, topic, value) });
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
      <Link onClick={() => onChange()}>{t("remove")}</Link>
    </Disclosure>
  );
}
