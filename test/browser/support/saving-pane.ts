import path from "node:path";
import { buildSync } from "esbuild";
import { strFromU8, unzipSync } from "fflate";

const source = `
  import { createRoot } from "react-dom/client";
  import { SaveReport } from "./components/save-report";
  import { PaneContext } from "./context";
  window.PermutaPane = {
    async insertSample() {},
    mount(element, workbook, options) {
      if (window.adapter) return;
      window.adapter = workbook;
      createRoot(element).render(<PaneContext value={{ workbook, ...options }}><SaveReport sheet="Cierre" /></PaneContext>);
    },
  };`;

/** A pane.js that holds only the button that saves the sheet "Cierre". */
export function savingPane(): string {
  const stdin = { contents: source, loader: "tsx", resolveDir: path.join(__dirname, "../../../taskpane") } as const;
  return buildSync({ stdin, bundle: true, minify: true, write: false, jsx: "automatic" }).outputFiles[0].text;
}

/** The parts of an .xlsx file, as text, by path. */
export function partsOf(file: Uint8Array): Record<string, string> {
  return Object.fromEntries(Object.entries(unzipSync(file)).map(([name, bytes]) => [name, strFromU8(bytes)]));
}
