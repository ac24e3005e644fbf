import { type Token, tokenize, tokenTypes } from "@borgar/fx";
import {
  AstTreeBuilder,
  type IDefinedNamesServiceParam,
  RemoveDefinedNameMutation,
  SetDefinedNameMutation,
} from "@univerjs/preset-sheets-core";
import { ICommandService, type Injector } from "@univerjs/presets";
import { parseCall } from "../../taskpane/sheets/formula";
import { isTaken } from "../../taskpane/sheets/names";
import { parseReference } from "../../taskpane/sheets/reference";
import type { Grid } from "./grid";
import { namesIn } from "./ranges";
import { rewriteFormulas } from "./rewriting";

/**
 * Univer keeps each formula parsed, with its names replaced, even after the formula has left the sheet. Typed again
 * once a name has moved, it would read the old cells; and one that waits for a new name would never see it.
 */
export function reparseWhenNamesChange(injector: Injector): void {
  injector.get(ICommandService).onCommandExecuted(({ id }) => {
    if (id === SetDefinedNameMutation.id || id === RemoveDefinedNameMutation.id)
      injector.get(AstTreeBuilder).cacheService.clearCompiled();
  });
}

/** Univer puts a name's text in its place as it is, so with `Factor` as `=1+Rate`, `Factor*2` would be `1+Rate*2`. */
export function bracketNamedExpressions(injector: Injector): void {
  const bracketed = (text: string) => (parseReference(text) || parseCall(text) ? text : `=(${text.replace(/^=/, "")})`);
  rewriteFormulas(injector, () => ({ ofName: bracketed }));
}

/** For `February!Rate`, Univer would take the workbook's `Rate`, or another sheet's, rather than that sheet's own. */
export function findSheetNames(grid: Grid): void {
  rewriteFormulas(grid.injector, () => {
    const standIns = new Map<string, IDefinedNamesServiceParam>();
    const replaced = ({ type, value }: Token) => {
      const reference = type === tokenTypes.REF_NAMED ? parseReference(value) : undefined;
      const sheet = grid.book.getSheets().find((other) => isTaken(reference?.sheet ?? "", [other.getSheetName()]));
      if (!sheet || reference?.kind !== "name") return value;
      const candidates = [...namesIn(grid, sheet.getSheetId()), ...namesIn(grid)];
      const defined = candidates.find(({ name }) => isTaken(name, [reference.name]));
      if (!defined) return value;
      const standIn = `_sheet_name_${standIns.size}_`;
      standIns.set(standIn, defined);
      return standIn;
    };
    // What follows the `!` of an address has a digit, a `:` or a `$` after at most three letters.
    const withStandIns = (text: string) =>
      /!(?![$\d]|[A-Z]{1,3}[$:]|[A-Z]{1,3}\d+\b)/i.test(text) ? tokenize(text).map(replaced).join("") : text;
    return { ofFormula: withStandIns, ofName: withStandIns, standIns };
  });
}
