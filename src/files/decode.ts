import { fail } from "../messages";

const startsWith = (bytes: Uint8Array, prefix: number[]) => prefix.every((byte, index) => bytes[index] === byte);

export const isZip = (bytes: Uint8Array): boolean => startsWith(bytes, [0x50, 0x4b]) && bytes[2] < 0x09;

/** The container of .xls files, and of workbooks that have a password. */
const isCompoundFile = (bytes: Uint8Array) => startsWith(bytes, [0xd0, 0xcf, 0x11, 0xe0]);

/** Windows-1252 from 0x80 to 0x9f, which Node 20 decodes as control characters. */
const WINDOWS_PUNCTUATION = "€ ‚ƒ„…†‡ˆ‰Š‹Œ Ž  ‘’“”•–—˜™š›œ žŸ";

/** By its byte-order mark or, without one, by the zero byte in every Latin letter. */
function utf16Order(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (startsWith(bytes, [0xff, 0xfe])) return "utf-16le";
  if (startsWith(bytes, [0xfe, 0xff])) return "utf-16be";
  const head = bytes.subarray(0, 1000);
  const mostlyZeroAt = (parity: number) =>
    head.filter((byte, index) => index % 2 === parity && byte === 0).length > head.length / 4;
  if (mostlyZeroAt(1)) return "utf-16le";
  return mostlyZeroAt(0) ? "utf-16be" : undefined;
}

function decodeSingleBytes(bytes: Uint8Array): string {
  const text = new TextDecoder("utf-8").decode(bytes);
  // One stray byte does not turn a UTF-8 file into another encoding.
  const beyondAscii = text.replace(/\p{ASCII}+/gu, "");
  if (beyondAscii.replaceAll("\ufffd", "").length >= beyondAscii.length / 2) return text;
  // What Excel saves as "CSV" on Windows in Mexico. Every code page agrees on the digits.
  return new TextDecoder("windows-1252")
    .decode(bytes)
    .replace(/[\x80-\x9f]/g, (character) => WINDOWS_PUNCTUATION[character.charCodeAt(0) - 0x80]);
}

export function decodeText(bytes: Uint8Array): string {
  if (isCompoundFile(bytes)) fail("oldWorkbook");
  const order = utf16Order(bytes);
  const text = order ? new TextDecoder(order).decode(bytes) : decodeSingleBytes(bytes);
  if (text.includes("\0") || text.startsWith("%PDF")) fail("fileNotText");
  if (/^\s*(<(\?xml|!doctype|html|table)|[[{]\s*["{[])/i.test(text)) fail("fileIsMarkup");
  return text;
}
