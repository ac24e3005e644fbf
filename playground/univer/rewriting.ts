import { type IDefinedNamesServiceParam, LexerTreeBuilder } from "@univerjs/preset-sheets-core";
import type { Injector } from "@univerjs/presets";

export interface Rewriting {
  readonly ofFormula?: (text: string) => string;
  /** For what each name in the formula refers to. */
  readonly ofName: (text: string) => string;
  /** Names that the rewriting itself has put in. */
  readonly standIns?: ReadonlyMap<string, IDefinedNamesServiceParam>;
}

/** Changes formulas on their way to the calculation; cells keep what was typed. `start` is called for each formula. */
export function rewriteFormulas(injector: Injector, start: () => Rewriting): void {
  const lexer = injector.get(LexerTreeBuilder);
  const buildTree = lexer.treeBuilder.bind(lexer);
  lexer.treeBuilder = (formula, transformSuffix, names) => {
    const { ofFormula, ofName, standIns } = start();
    return buildTree(
      ofFormula?.(formula) ?? formula,
      transformSuffix,
      names && {
        ...names,
        getValueByName(unitId, token, sheetId) {
          const name = standIns?.get(token) ?? names.getValueByName(unitId, token, sheetId);
          return name && { ...name, formulaOrRefString: ofName(name.formulaOrRefString) };
        },
      },
    );
  };
}
