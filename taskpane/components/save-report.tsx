import { Button } from "@fluentui/react-components";
import { useState } from "react";
import { usePane, useText } from "../context";
import { cellAt } from "../sheets/address";
import type { Phrase } from "../text";
import { download, xlsxName } from "../xlsx/download";
import { useAction } from "./action";
import { ErrorBar, Notice } from "./notice";

const MOST_CELLS_NAMED = 5;

const SAVE_TEXT = {
  save: ["Save as .xlsx", "Guardar como .xlsx"],
  downloaded: [
    "“{file}” goes to your downloads, with values and no formulas.",
    "“{file}” va a sus descargas, con valores y sin fórmulas.",
  ],
  opened: [
    "A copy with values and no formulas opens as a new workbook. Save it from there.",
    "Se abre un libro nuevo con los valores y sin fórmulas. Guárdelo desde ahí.",
  ],
  openInstead: ["No download? Open it as a new workbook", "¿No se descargó? Ábralo como libro nuevo"],
  errors: [
    "Cells with an error in the copy: {count} ({cells}). Mend them and save again before you send it.",
    "Celdas con error en la copia: {count} ({cells}). Corríjalas y guarde de nuevo antes de enviarla.",
  ],
  notLoaded: [
    "The part of Permuta that writes files could not be loaded. Check the connection, then try again.",
    "No se pudo cargar la parte de Permuta que escribe archivos. Revise la conexión e intente de nuevo.",
  ],
} satisfies Record<string, Phrase>;

/** Saves a sheet as it stands, for someone without the add-in. */
export function SaveReport({ sheet }: { sheet: string }) {
  // The outcome for one sheet must not be shown beside another's button.
  return <SaveButton key={sheet} sheet={sheet} />;
}

function SaveButton({ sheet }: { sheet: string }) {
  const { workbook } = usePane();
  const t = useText(SAVE_TEXT);
  const action = useAction();
  const [errorCells, setErrorCells] = useState<string[]>([]);
  const { copies } = workbook;

  async function save(asNewWorkbook: boolean) {
    const { reportFile } = await import(/* webpackChunkName: "xlsx" */ "../xlsx/report").catch(() => {
      throw new Error(t("notLoaded"));
    });
    const content = await workbook.readSheet(sheet);
    setErrorCells(content.cells.filter(({ isError }) => isError).map(cellAt));
    const file = reportFile(content);
    if (copies && asNewWorkbook) return copies.open(file).then(() => t("opened"));
    download(xlsxName(sheet), file);
    return t("downloaded", { file: xlsxName(sheet) });
  }

  const named = [...errorCells.slice(0, MOST_CELLS_NAMED), ...(errorCells.length > MOST_CELLS_NAMED ? ["…"] : [])];
  return (
    <>
      <Button disabledFocusable={action.busy} onClick={() => action.run(() => save(copies?.downloadsFail ?? false))}>
        {t("save")}
      </Button>
      <ErrorBar message={action.error} />
      {action.done && <Notice intent="success">{action.done}</Notice>}
      {action.done && errorCells.length > 0 && (
        <Notice intent="warning">{t("errors", { count: errorCells.length, cells: named.join(", ") })}</Notice>
      )}
      {action.done && copies && !copies.downloadsFail && (
        <Button appearance="subtle" size="small" onClick={() => action.run(() => save(true))}>
          {t("openInstead")}
        </Button>
      )}
    </>
  );
}
