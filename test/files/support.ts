import { strToU8, zipSync } from "fflate";
import { readSource } from "../../src/files/read";
import { readingAsJson } from "../../src/files/reading";
import { sourceOfText } from "../../src/files/source";

export const outcome = (text: string, answers = {}, name = "table.csv") =>
  readSource(sourceOfText(name, text), answers);

/** The reading as `permuta read` prints it. Throws the error or the open question. */
export function json({ reading, error, questions }: ReturnType<typeof outcome>) {
  if (!reading) throw error ?? new Error(`Asks --${questions.at(-1).topic}: ${questions.at(-1).text}`);
  return readingAsJson(reading);
}

export const read = (text: string, answers = {}, name?: string) => json(outcome(text, answers, name));
export const rowsOf = (text: string, answers = {}) => read(text, answers).rows.map(Object.values);
export const reasonsOf = (text: string, answers = {}) =>
  read(text, answers).skipped.map(({ row, reason }) => `${row} ${reason.split(/\.( |$)/)[0]}`);

const DATE_STYLE = 1;

function cellXml(cell, at: string): string {
  if (cell === "") return "";
  if (typeof cell === "number") return `<c r="${at}"><v>${cell}</v></c>`;
  if (cell.serial) return `<c r="${at}" s="${DATE_STYLE}"><v>${cell.serial}</v></c>`;
  if (cell.error) return `<c r="${at}" t="e"><v>${cell.error}</v></c>`;
  if (cell.formula) return `<c r="${at}"><f>${cell.formula}</f><v>${cell.saved}</v></c>`;
  return `<c r="${at}" t="inlineStr"><is><t>${cell.replace(/&/g, "&amp;").replace(/</g, "&lt;")}</t></is></c>`;
}

function rowsXml(rows): string {
  const rowXml = (cells, row: number) =>
    `<row r="${row}">${cells.map((cell, at) => cellXml(cell, String.fromCharCode(65 + at) + row)).join("")}</row>`;
  return typeof rows === "string" ? rows : rows.map((cells, at) => rowXml(cells, at + 1)).join("");
}

/** A workbook. A sheet is rows or their XML; a cell is text, a number, `{ serial }`, `{ error }` or `{ formula, saved }`. */
export function xlsx(sheets: Record<string, unknown>, { date1904 = false } = {}): Buffer {
  const OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const names = Object.keys(sheets);
  const each = (write: (id: number, name: string) => string) => names.map((name, at) => write(at + 1, name)).join("");
  const parts = {
    "xl/workbook.xml": `<workbook xmlns:r="${OFFICE}"><workbookPr date1904="${Number(date1904)}"/><sheets>${each((id, name) => `<sheet name="${name}" sheetId="${id}" r:id="s${id}"/>`)}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${each((id) => `<Relationship Id="s${id}" Type="${OFFICE}/worksheet" Target="worksheets/sheet${id}.xml"/>`)}</Relationships>`,
    "xl/styles.xml": `<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>`,
    ...Object.fromEntries(
      names.map((name, at) => [
        `xl/worksheets/sheet${at + 1}.xml`,
        `<worksheet><sheetData>${rowsXml(sheets[name])}</sheetData></worksheet>`,
      ]),
    ),
  };
  const files = Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)]));
  return Buffer.from(zipSync(files, { level: 1, mtime: "2026-01-01" }));
}

/** Made-up figures in the layout of Valmer's files. */
export const VALMER_MXN = `FX.USD.MXN.ON,13.000000000000
FX.USD.MXN.TN,13.500000000000
FX.USD.MXN,18.250000000000
FX.USD.MXN.1M,450.000000000000
FX.USD.MXN.6M,2700.000000000000
FX.USD.MXN.1Y,5400.000000000000
Swap.104W.MXN.FTIIE.1D/USD.SOFR.1D.SOFR,0.15000000
Swap.260W.MXN.FTIIE.1D/USD.SOFR.1D.SOFR,0.17000000
Swap.182M.MXN.FTIIE.1D/USD.SOFR.1D.SOFR,0.25000000
Swap.28D.MXN.FTIIE.1D/28D.BANXICO,7.00000000
Swap.52W.MXN.FTIIE.1D/28D.BANXICO,7.10000000
Swap.260W.MXN.FTIIE.1D/28D.BANXICO,7.60000000
Swap.182M.MXN.FTIIE.1D/28D.BANXICO,8.20000000
Swap.364M.MXN.FTIIE.1D/28D.BANXICO,8.30000000
`;

export const VALMER_USD = `Future.USD.CME.CME SR3 IMM.SEP.26,96.100000
Swap.4Y.USD.SOFR.1D/1Y.SOFR,3.90000000
Swap.20Y.USD.SOFR.1D/1Y.SOFR,4.20000000
Swap.1M.USD.FEDFUNDS.1D/1Y.FEDFUNDS1,3.60000000
Swap.18M.USD.FEDFUNDS.1D/1Y.FEDFUNDS1,3.95000000
Swap.USD.3Y.FEDFUNDS.1D/SOFR.1D.SOFR,-0.04000000
`;

/** Made-up figures in the layout of a download from Banco de México's SIE. */
export const SIE_ROWS = [
  ["Banco de México"],
  [],
  ["Fecha de consulta: 10/01/2025 09:39:40"],
  [],
  ["Título", "TIIE a 28 días", "TIIE de Fondeo", "Valor de UDIS"],
  ["Periodo disponible", "23/03/1995 - 09/01/2025", "02/01/2006 - 09/01/2025", "04/04/1995 - 10/01/2025"],
  ["Periodicidad", "Diaria", "Diaria", "Diaria"],
  ["Cifra", "Porcentajes", "Porcentajes", "Tipo de Cambio"],
  ["Unidad", "Porcentajes", "Sin Unidad", "Unidades de Inversión"],
  ["Base", "", "", ""],
  ["Fecha", "SF43783", "SF331451", "SP68257"],
  ["02/01/2025", "10.2500", "10.00", "8.340"],
  ["03/01/2025", "10.2600", "N/E", "8.341"],
  ["04/01/2025", "N/E", "N/E", "8.342"],
];

export const csv = (rows, delimiter = ",") => rows.map((row) => row.join(delimiter)).join("\r\n");
