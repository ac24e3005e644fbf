const plainCache = new Map<string, string>();

/** Lower case, without accents or spaces, which never matter. */
export function plain(text: string): string {
  let result = plainCache.get(text);
  if (result === undefined) {
    result = text
      .normalize("NFKD")
      .replace(/[\p{M}\s\u200b]/gu, "")
      .replace(/[−–]/g, "-")
      .toLowerCase();
    if (plainCache.size > 2000) plainCache.clear();
    if (text.length < 40) plainCache.set(text, result);
  }
  return result;
}

/** A name reduced to its letters and digits. */
export function keyOf(name: unknown): string {
  return typeof name === "string" || typeof name === "number" ? plain(String(name)).replace(/[^a-z0-9]/g, "") : "";
}
