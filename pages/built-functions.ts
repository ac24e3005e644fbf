import fs from "node:fs";
import path from "node:path";
import vm from "node:vm";
import { metadataFile } from "../functions/help/metadata";
import type { Language } from "../taskpane/text";
import { catalogueOf, type Catalogue } from "../taskpane/views/help/catalogue";

class CellError {
  constructor(
    readonly code: string,
    readonly message: string,
  ) {}
}

/** Runs the function bundle under an Office in that language, which its notes follow. It replaces any earlier run. */
export function builtFunctions(dist: string, language: Language): Catalogue {
  const read = (file: string) => fs.readFileSync(path.join(dist, file), "utf8");
  const declared = (wanted: Language) => JSON.parse(read(metadataFile(wanted))).functions;
  vm.compileFunction(read("functions.js"), ["CustomFunctions", "Office"])(
    { associate() {}, Error: CellError, ErrorCode: { invalidValue: "#VALUE!", notAvailable: "#N/A" } },
    { context: { displayLanguage: language } },
  );
  return catalogueOf(declared("en"), declared("es"));
}
