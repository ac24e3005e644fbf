const XLSX_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
/** The browser reads the file only after the click, and perhaps after asking where to put it. */
const KEEP_MS = 300_000;

/** Without the characters that Windows refuses in a file's name. */
export function xlsxName(title: string): string {
  return `${title.replace(/[\\/:*?"<>|]/g, " ").trim() || "Permuta"}.xlsx`;
}

export function download(name: string, file: Uint8Array): void {
  const href = URL.createObjectURL(new Blob([new Uint8Array(file)], { type: XLSX_TYPE }));
  const link = Object.assign(document.createElement("a"), { href, download: name });
  document.body.append(link);
  link.click();
  link.remove();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_MS);
}
