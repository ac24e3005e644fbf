import { Button, makeStyles, Textarea, tokens } from "@fluentui/react-components";
import { useRef, useState } from "react";
import { checkFileSize } from "../../../src/files/limits";
import { useAction } from "../../components/action";
import { Hint } from "../../components/layout";
import { ErrorBar } from "../../components/notice";
import { usePane, useText } from "../../context";
import type { Content } from "../../reading/content";
import { loadSource, type LoadedSource } from "../../reading/load";
import { firstRowOf } from "../../sheets/address";
import { ReadingSpinner } from "./reading-spinner";
import { DATA_TEXT } from "./text";

/** A text box that held more would take seconds to draw. */
const LONGEST_KEPT_TEXT = 20_000;

const useStyles = makeStyles({
  sources: {
    display: "flex",
    flexWrap: "wrap",
    gap: tokens.spacingHorizontalXS,
    "& > button": { flexGrow: 1, minWidth: 0, paddingInline: tokens.spacingHorizontalSNudge },
  },
});

interface SourceLoaderProps {
  readonly hint: string;
  readonly loaded: LoadedSource | undefined;
  readonly onLoad: (source: LoadedSource) => void | Promise<void>;
  /** While a source is on its way, the view must not offer to insert or apply the earlier one. */
  readonly onBusy: (isBusy: boolean) => void;
  /** Several files may be chosen at once, and each is loaded in turn. */
  readonly takesMany?: boolean;
}

export function SourceLoader({ hint, loaded, onLoad, onBusy, takesMany }: SourceLoaderProps) {
  const styles = useStyles();
  const t = useText(DATA_TEXT);
  const { workbook, language } = usePane();
  const action = useAction(onBusy);
  const [pasted, setPasted] = useState("");
  const pasteBox = useRef<HTMLTextAreaElement>(null);
  const filePicker = useRef<HTMLInputElement>(null);

  const load = async (content: Content) => onLoad(await loadSource(content, language));
  const loadPasted = (text: string) => action.run(() => load({ name: t("pastedText"), text }));

  async function loadSelection() {
    const { address, values } = await workbook.readSelection();
    await load({ name: address, cells: values, firstRow: firstRowOf(address) });
  }

  async function loadClipboard() {
    let text: string;
    try {
      text = await navigator.clipboard.readText();
    } catch {
      pasteBox.current?.focus();
      throw new Error(t("clipboardDenied"));
    }
    await load({ name: t("clipboardSource"), text });
  }

  async function loadFile(file: File) {
    checkFileSize(file.size);
    await load({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) });
  }

  return (
    <>
      <Hint>{hint}</Hint>
      <div className={styles.sources}>
        <Button disabledFocusable={action.busy} onClick={() => action.run(loadSelection)}>
          {t("selection")}
        </Button>
        <Button disabledFocusable={action.busy} onClick={() => action.run(loadClipboard)}>
          {t("clipboard")}
        </Button>
        <Button
          disabledFocusable={action.busy}
          appearance={takesMany && !loaded ? "primary" : undefined}
          onClick={() => filePicker.current?.click()}
        >
          {t("file")}
        </Button>
      </div>
      <input
        ref={filePicker}
        type="file"
        accept=".csv,.tsv,.txt,.xlsx,.xlsm"
        hidden
        multiple={takesMany}
        onChange={({ target }) => {
          const files = [...(target.files ?? [])];
          action.run(async () => {
            for (const file of files) await loadFile(file);
          });
          // Otherwise choosing the same file again, once mended, would do nothing.
          target.value = "";
        }}
      />
      <Textarea
        ref={pasteBox}
        size="small"
        resize="vertical"
        spellCheck={false}
        aria-label={t("pasteLabel")}
        placeholder={t("pasteHere")}
        value={pasted}
        onPaste={(event) => {
          const text = event.clipboardData.getData("text/plain");
          if (text.length <= LONGEST_KEPT_TEXT) return;
          event.preventDefault();
          setPasted("");
          loadPasted(text);
        }}
        onChange={({ nativeEvent }, { value }) => {
          setPasted(value);
          if ((nativeEvent as InputEvent).inputType === "insertFromPaste") loadPasted(value);
        }}
      />
      {pasted.trim() && <Button onClick={() => loadPasted(pasted)}>{t("readPasted")}</Button>}
      {action.busy && (takesMany || !loaded) && <ReadingSpinner />}
      <ErrorBar
        message={
          action.error && (loaded ? `${action.error} ${t("stillShowing", { source: loaded.name })}` : action.error)
        }
      />
    </>
  );
}
