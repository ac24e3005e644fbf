import { useState } from "react";
import { parseNumber } from "../../../src/input/numbers";
import type { Day } from "../../../src/time/day";
import { ActionButton } from "../../components/action";
import { DateField } from "../../components/fields";
import { FieldGrid, Hint, Pinned } from "../../components/layout";
import { ErrorBar } from "../../components/notice";
import { TextField } from "../../components/study/fields";
import { useWatched } from "../../components/use-watched";
import { usePane, useText } from "../../context";
import { formatDay } from "../../format";
import { pairsNeeded } from "../../workspace/exchange-rates";
import { sharedDate } from "../../workspace/named-curves";
import { useSuggested } from "../curve/use-suggested";
import { applyUpdate } from "./apply";
import { FileCard } from "./file-card";
import { dateOfFile, isOfCurve, ratesInFiles, readStanding, targetsOf, type Standing, type UpdateFile } from "./files";
import { planUpdate, type UpdateRequest } from "./plan";
import { Changes } from "./preview";
import { UPDATE_TEXT } from "./text";

interface DraftProps {
  /** How many sources have been loaded. */
  readonly loads: number;
  readonly standing: Standing;
  readonly files: readonly UpdateFile[];
  readonly onFiles: (change: (files: readonly UpdateFile[]) => readonly UpdateFile[]) => void;
  /** A file is still being read, so nothing may be applied yet. */
  readonly isReading: boolean;
  readonly onBusy: (isBusy: boolean) => void;
  readonly onApplied: (message: string) => void;
}

/** The files that are loaded, what they would change, and the button that applies them. */
export function Draft({ loads, standing, files, onFiles, isReading, onBusy, onApplied }: DraftProps) {
  const t = useText(UPDATE_TEXT);
  const { workbook, language } = usePane();
  const cards = files.map((file) => {
    const { outcome } = file;
    return { file, outcome, targets: outcome.reading && targetsOf(file, outcome.reading, standing) };
  });
  const read = cards.flatMap(({ file, outcome: { reading }, targets }) =>
    reading ? [{ source: file.source, reading, target: targets?.chosen }] : [],
  );
  const hasQuotes = read.some(({ reading }) => isOfCurve(reading));
  const suggested = read.map(({ reading, source }) => dateOfFile(reading, source)).find(Boolean);
  const [typedDate, setDate, dateKey] = useSuggested<Day | undefined>(suggested, 0, () => undefined);
  const date = hasQuotes ? typedDate : sharedDate(standing.curves);

  const [typedRates, setTypedRates] = useState<Readonly<Record<string, string>>>({});
  const ofFiles = ratesInFiles(read, date);
  const pairs = [...new Set([...pairsNeeded(standing.curves, standing.rates), ...ofFiles.keys()])];
  const rateText = (pair: string) => typedRates[pair] ?? String(ofFiles.get(pair) ?? "");

  function request(): UpdateRequest {
    for (const { file, outcome, targets } of cards) {
      if (!outcome.reading)
        throw new Error(
          outcome.error ? `${file.source.name}: ${outcome.error.message}` : t("fileWaits", { file: file.source.name }),
        );
      if (targets && !targets.chosen)
        throw new Error(t(targets.choices.length > 0 ? "chooseTarget" : "noTarget", { file: file.source.name }));
    }
    const given = pairs.filter((pair) => rateText(pair).trim());
    const bad = given.find((pair) => !(parseNumber(rateText(pair))! > 0));
    if (bad) throw new Error(t("notARate", { pair: bad }));
    return { files: read, date, rates: new Map(given.map((pair) => [pair, parseNumber(rateText(pair))!])) };
  }

  const planNow = async () => planUpdate(workbook, await readStanding(workbook), request(), language);
  const key = [
    loads,
    cards.map(({ file, targets }) => [file.source.name, file.answers, targets?.chosen]),
    date,
    pairs.map(rateText),
    language,
  ];
  const preview = useWatched(planNow, key);

  async function apply() {
    const plan = await planNow();
    await applyUpdate(workbook, plan, language);
    onApplied(
      hasQuotes ? t(plan.isPast ? "appliedPast" : "applied", { date: formatDay(date!, language) }) : t("appliedData"),
    );
  }

  return (
    <>
      <div>
        {cards.map((card, at) => (
          <FileCard
            key={`${at} ${card.file.source.name}`}
            file={card.file}
            targets={card.targets}
            onBusy={onBusy}
            onChange={(changed) =>
              onFiles((last) => last.flatMap((file) => (file === card.file ? (changed ?? []) : file)))
            }
          />
        ))}
      </div>
      {hasQuotes && <DateField key={dateKey} label={t("date")} value={typedDate} onChange={setDate} />}
      {pairs.length > 0 && (
        <FieldGrid>
          {pairs.map((pair) => (
            <TextField
              key={pair}
              label={pair}
              value={rateText(pair)}
              onChange={(text) => setTypedRates({ ...typedRates, [pair]: text })}
            />
          ))}
        </FieldGrid>
      )}
      {preview?.value && <Changes {...preview.value} />}
      <Pinned>
        {!preview && <Hint>{t("comparing")}</Hint>}
        <ErrorBar message={preview?.error} />
        {preview?.value && (
          <ActionButton
            appearance="primary"
            label={t(preview.value.warnings.length > 0 ? "applyAnyway" : "apply")}
            disabled={isReading}
            work={apply}
          />
        )}
      </Pinned>
    </>
  );
}
