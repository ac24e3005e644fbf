import type { Command } from "../navigation";
import type { PaneModule } from "../pane";
import { pageNamespace } from "../sheets/namespace";
import { translator } from "../text";
import { excelWorkbook } from "./adapter";
import { associateCommands } from "./commands";
import { isDark, languageOf } from "./host";
import { EXCEL_TEXT } from "./text";

function loadPane(): Promise<PaneModule> {
  return new Promise((resolve, reject) => {
    const script = Object.assign(document.createElement("script"), { src: "pane.js", onerror: reject });
    script.onload = () => resolve((window as unknown as { PermutaPane: PaneModule }).PermutaPane);
    document.head.append(script);
  });
}

/** Returns what carries out a command, if the pane could be shown. */
async function start(element: HTMLElement): Promise<((command: Command) => void) | void> {
  const inExcel = typeof Office !== "undefined" && Boolean((await Office.onReady()).host);
  const language = languageOf(inExcel ? Office.context.displayLanguage : navigator.language);
  document.documentElement.lang = language;
  const say = (key: keyof typeof EXCEL_TEXT) =>
    element.append(Object.assign(document.createElement("p"), { textContent: translator(EXCEL_TEXT, language)(key) }));
  if (!inExcel) return say("notInExcel");

  const pane = await loadPane().catch(() => undefined);
  if (!pane) return say("paneNotLoaded");
  const workbook = excelWorkbook(language, pageNamespace());
  let command: Command | undefined;
  const show = () => pane.mount(element, workbook, { language, dark: isDark(Office.context.officeTheme), command });
  show();
  // Excel raises no event when its theme changes, so look again whenever the user comes back.
  window.addEventListener("focus", show);
  document.addEventListener("visibilitychange", show);
  return (given) => {
    command = given;
    show();
  };
}

// The page removes it in an engine that is too old.
const element = document.getElementById("pane");
const started = element && start(element);
if (typeof Office !== "undefined") associateCommands(async (command) => (await started)?.(command));
