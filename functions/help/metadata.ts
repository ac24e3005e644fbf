import type { Language } from "../../src/messages";

/** The build writes the Spanish file from spanish.json, which gives each English description's translation. */
export function metadataFile(language: Language): string {
  return language === "es" ? "functions.es.json" : "functions.json";
}

/** From the site's root. `page` is a function's name, `index` or `options`. */
export function helpPage(page: string, language: Language): string {
  return `help/${language}/${page}.html`;
}
