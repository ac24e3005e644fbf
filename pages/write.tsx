import fs from "node:fs";
import path from "node:path";
import type { ReactElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { byFamily } from "../functions/help/families";
import { helpPage } from "../functions/help/metadata";
import { METHODS } from "../functions/help/methods";
import { builtFunctions } from "./built-functions";
import { FunctionPage } from "./function-page";
import { IndexPage } from "./index-page";
import { OptionsPage } from "./options-page";
import { workedExample } from "./worked-example";

/** Writes every page in both languages, from the function bundle and the metadata that are already in `dist`. */
export async function writePages(dist: string): Promise<void> {
  for (const language of ["en", "es"] as const) {
    const write = (page: string, element: ReactElement) => {
      const file = path.join(dist, helpPage(page, language));
      fs.mkdirSync(path.dirname(file), { recursive: true });
      fs.writeFileSync(file, `<!doctype html>\n${renderToStaticMarkup(element)}\n`);
    };
    const catalogue = builtFunctions(dist, language);
    const families = byFamily(catalogue.functions);
    write("index", <IndexPage families={families} language={language} />);
    write("options", <OptionsPage language={language} />);
    for (const family of families) {
      for (const entry of family.entries) {
        if (!METHODS[entry.name]) throw new Error(`${entry.name} has no method. Write one in functions/help/methods.`);
        const steps = await workedExample(entry.name, catalogue);
        write(entry.name, <FunctionPage entry={entry} family={family} steps={steps} language={language} />);
      }
    }
  }
}
