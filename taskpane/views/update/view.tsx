import { Link } from "@fluentui/react-components";
import { useState } from "react";
import { ActionButton } from "../../components/action";
import { Section } from "../../components/layout";
import { ErrorBar, Notice } from "../../components/notice";
import { useWatched } from "../../components/use-watched";
import { usePane, useText } from "../../context";
import { formatDay } from "../../format";
import { useOpenView } from "../../navigation";
import type { LoadedSource } from "../../reading/load";
import type { View } from "../../shell";
import { useWorkspace } from "../../workspace/use-workspace";
import { SourceLoader } from "../data/source-loader";
import { lastUpdate, undoUpdate } from "./apply";
import { Draft } from "./draft";
import { filesIn, readStanding, type UpdateFile } from "./files";
import { UPDATE_TEXT } from "./text";

function UpdateView() {
  const t = useText(UPDATE_TEXT);
  const { workbook, language } = usePane();
  const open = useOpenView();
  const [files, setFiles] = useState<readonly UpdateFile[]>([]);
  const [done, setDone] = useState<string>();
  const [loads, setLoads] = useState(0);
  const [reads, setReads] = useState(0);
  const onBusy = (isBusy: boolean) => setReads((count) => count + (isBusy ? 1 : -1));
  const standing = useWatched(readStanding, useWorkspace()?.choices, "keep");
  const undo = useWatched(lastUpdate, done)?.value;

  async function load(source: LoadedSource) {
    const added = await filesIn(source, standing?.value ?? (await readStanding(workbook)));
    setDone(undefined);
    setLoads((count) => count + 1);
    // A file that is loaded again, once mended, takes its own place. Pasted tables all have one name.
    setFiles((last) => [
      ...last.filter((file) => file.source.name !== source.name || !source.name.includes(".")),
      ...added,
    ]);
  }

  function onApplied(message: string) {
    setFiles([]);
    setDone(message);
  }

  return (
    <>
      <Section title={t("files")}>
        <SourceLoader
          key={done}
          takesMany
          hint={t("loadHint")}
          loaded={files.at(-1)?.source}
          onLoad={load}
          onBusy={onBusy}
        />
        <ErrorBar message={standing?.error} />
        {standing?.value?.formulas.length === 0 && (
          <Notice intent="warning">
            {t("noCurve")}{" "}
            <Link inline onClick={() => open("curve")}>
              {t("buildCurve")}
            </Link>
          </Notice>
        )}
      </Section>
      {files.length > 0 && standing?.value && (
        <Draft
          loads={loads}
          standing={standing.value}
          files={files}
          onFiles={setFiles}
          onApplied={onApplied}
          isReading={reads > 0}
          onBusy={onBusy}
        />
      )}
      {done && (
        <Notice isAnswer intent="success">
          {done}
        </Notice>
      )}
      {files.length === 0 && undo && (
        <ActionButton
          label={t("undo", { when: formatDay(undo.applied, language) })}
          work={() => undoUpdate(workbook, undo, t).then(() => setDone(t("undone")))}
        />
      )}
    </>
  );
}

export const updateView: View = { id: "update", title: UPDATE_TEXT.tab, Component: UpdateView };
