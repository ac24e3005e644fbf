import { createRoot, type Root } from "react-dom/client";
import { setLanguage } from "../src/messages";
import { PaneContext, type PaneOptions } from "./context";
import { Shell } from "./shell";
import type { Language } from "./text";
import { VIEWS } from "./views";
import { insertSampleSheet } from "./views/samples/samples";
import { TIIE_2012 } from "./views/samples/tiie-2012";
import { TREASURY_SAMPLE } from "./views/samples/treasury";
import type { Workbook } from "./workbook";

/** What dist/pane.js sets as the global `PermutaPane`. */
export interface PaneModule {
  /** Fills `element`, which needs a height. Mounting again changes the options and keeps the views' state. */
  mount(element: HTMLElement, workbook: Workbook, options: PaneOptions): void;
  /** A treasury of today, or with `2012` the published quotes of that year. */
  insertSample(workbook: Workbook, language: Language, which?: string | null): Promise<void>;
}

const roots = new WeakMap<HTMLElement, Root>();

export const mount: PaneModule["mount"] = (element, workbook, options) => {
  setLanguage(options.language);
  const root = roots.get(element) ?? createRoot(element);
  roots.set(element, root);
  root.render(
    <PaneContext value={{ workbook, ...options }}>
      <Shell views={VIEWS} />
    </PaneContext>,
  );
};

export const insertSample: PaneModule["insertSample"] = async (workbook, language, which) => {
  await insertSampleSheet(which === "2012" ? TIIE_2012 : TREASURY_SAMPLE, workbook, language);
};
