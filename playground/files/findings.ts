import { inLanguage, type Language, translator } from "../../taskpane/text";
import { FILE_TEXT, FINDING_TEXT } from "./text";

const MOST_PLACES_NAMED = 6;

export type Finding = keyof typeof FINDING_TEXT;

/** What a workbook loses or changes on its way from or to a file, and where. */
export class Findings {
  private readonly places = new Map<Finding, Set<string>>();

  add(finding: Finding, place?: string): void {
    const places = this.places.get(finding) ?? new Set();
    this.places.set(finding, place === undefined ? places : places.add(place));
  }

  /** One sentence for each kind, those that change figures first. */
  sentences(language: Language): string[] {
    const t = translator(FILE_TEXT, language);
    return (Object.keys(FINDING_TEXT) as Finding[]).flatMap((finding) => {
      const places = this.places.get(finding);
      if (!places) return [];
      const named = [...places].slice(0, MOST_PLACES_NAMED).join(", ");
      const more = places.size - MOST_PLACES_NAMED;
      const list = more > 0 ? t("andMore", { named, more: more.toLocaleString("en-US") }) : named;
      const sentence = inLanguage(FINDING_TEXT[finding], language);
      return [list ? `${sentence}: ${list}.` : `${sentence}.`];
    });
  }
}
