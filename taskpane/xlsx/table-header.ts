const HEADER_LIMIT = 255;

/** Excel rewrites a table's header unless each cell is a short text, unlike the others. */
export function fitsTableHeader(header: readonly unknown[]): header is readonly string[] {
  const texts = header.filter((cell) => typeof cell === "string");
  const fitting = texts.filter((text) => text.trim() !== "" && text.length <= HEADER_LIMIT);
  return new Set(fitting.map((text) => text.toUpperCase())).size === header.length;
}
