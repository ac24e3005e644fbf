import type { Workbook } from "../workbook";
import { explain } from "./requests";
import type { Text } from "./text";

export function fromBase64(text: string): Uint8Array {
  return Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
}

function toBase64(bytes: Uint8Array): string {
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
}

export function excelCopies(t: Text): NonNullable<Workbook["copies"]> {
  return {
    // There the pane is a WKWebView, which drops a download without a word (office-js #2700, #3385).
    downloadsFail: [Office.PlatformType.Mac, Office.PlatformType.iOS].includes(Office.context.platform),
    async open(file) {
      await Excel.createWorkbook(toBase64(file)).catch((error) => Promise.reject(new Error(explain(error, t))));
    },
  };
}
