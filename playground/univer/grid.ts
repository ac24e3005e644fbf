import "@univerjs/preset-sheets-core/lib/index.css";
import { CalculationMode, UniverSheetsCorePreset } from "@univerjs/preset-sheets-core";
import english from "@univerjs/preset-sheets-core/locales/en-US";
import spanish from "@univerjs/preset-sheets-core/locales/es-ES";
import {
  createUniver,
  type FUniver,
  type Injector,
  type IWorkbookData,
  LifecycleService,
  LifecycleStages,
  LocaleType,
} from "@univerjs/presets";
import type { Preferences } from "../preferences";
import { TEXT } from "../text";
import { shortenNumbersAsExcelDoes } from "./general-numbers";
import { SHEET_SIZE } from "./sheet-size";

/** A running Univer with its one workbook. */
export interface Grid {
  readonly api: FUniver;
  readonly book: ReturnType<FUniver["createWorkbook"]>;
  readonly injector: Injector;
}

export async function openGrid(
  container: HTMLElement,
  { language, dark }: Preferences,
  saved?: IWorkbookData,
): Promise<Grid> {
  shortenNumbersAsExcelDoes();
  const { univer, univerAPI: api } = createUniver({
    // Spanish labels go under the English locale. Univer's own Spanish is Spain's, and reads 1,000 as one; Mexico
    // writes numbers as the United States does.
    locale: LocaleType.EN_US,
    locales: { [LocaleType.EN_US]: language === "es" ? spanish : english },
    darkMode: dark,
    presets: [
      UniverSheetsCorePreset({
        container,
        // A saved workbook is calculated later, once the add-in's functions are there.
        formula: { initialFormulaComputing: CalculationMode.NO_CALCULATION },
        ribbonType: "simple",
        sheets: { disableForceStringAlert: true, disableForceStringMark: true },
      }),
    ],
  });
  const book = api.createWorkbook(
    saved ?? {
      name: "Permuta",
      sheetOrder: ["first"],
      sheets: { first: { id: "first", name: TEXT[language].firstSheet, ...SHEET_SIZE } },
    },
  );
  const injector = univer.__getInjector();
  await injector.get(LifecycleService).onStage(LifecycleStages.Rendered);
  return { api, book, injector };
}
