import {
  BaseFunction,
  type BaseReferenceObject,
  type BaseValueObject,
  ErrorType,
  ErrorValueObject,
  IFormulaCurrentConfigService,
  IFunctionService,
  LexerTreeBuilder,
} from "@univerjs/preset-sheets-core";
import type { Injector } from "@univerjs/presets";
import { rewriteFormulas } from "./rewriting";

/** A text literal, or a cell or name with its sheet and any `#` after it. Matching all of them keeps quotes paired. */
const OPERAND = /"(?:[^"]|"")*"|((?:'(?:[^']|'')*'!)?[\p{L}\p{N}_.$!]+)(#(?![A-Z]))?/giu;

/**
 * Univer parses `A1#` but cannot evaluate it. On its way to the calculation it becomes `ANCHORARRAY(A1)`, as in an
 * .xlsx file, so that the formula depends on A1 whatever the spill's size. The cell keeps the text that was typed.
 */
export function enableSpillReferences(injector: Injector): void {
  injector.get(IFunctionService).registerExecutors(new AnchorArray(injector.get(IFormulaCurrentConfigService)));

  rewriteFormulas(injector, () => ({ ofFormula: withAnchorArray, ofName: withAnchorArray }));

  // Univer misses a `#` that ends a formula, and would not move that reference when rows are inserted above it.
  const lexer = injector.get(LexerTreeBuilder);
  const isSuffix = lexer["_checkSimilarErrorToken"].bind(lexer);
  lexer["_checkSimilarErrorToken"] = (character: string, index: number, characters: string[]) =>
    index === characters.length - 1 || isSuffix(character, index, characters);
}

function withAnchorArray(formula: string): string {
  if (!formula.includes("#")) return formula;
  return formula.replace(OPERAND, (whole, reference, hash) => (hash ? `ANCHORARRAY(${reference})` : whole));
}

class AnchorArray extends BaseFunction {
  override minParams = 1;
  override maxParams = 1;
  override needsReferenceObject = true;

  constructor(private readonly calculation: IFormulaCurrentConfigService) {
    super("ANCHORARRAY");
  }

  override calculate(argument: BaseValueObject) {
    if (!argument.isReferenceObject()) return argument.isError() ? argument : ErrorValueObject.create(ErrorType.REF);
    const anchor = argument as unknown as BaseReferenceObject;
    const { startRow: row, startColumn: column } = anchor.getRangePosition();
    const formula = this.calculation.getFormulaData()[anchor.getUnitId()]?.[anchor.getSheetId()]?.[row]?.[column];
    if (!formula || anchor.getRowCount() * anchor.getColumnCount() !== 1) return ErrorValueObject.create(ErrorType.REF);

    // If the anchor has just been calculated, the range on record is that of its previous result.
    const recalculated = anchor.getCurrentRuntimeSheetData()?.getValue(row, column);
    const spills = recalculated
      ? anchor.getCurrentRuntimeActiveArrayFormulaRange()
      : anchor.getCurrentActiveArrayFormulaRange();
    const spill = spills?.[row]?.[column];
    if (!spill) return anchor;
    if (anchor.getFirstCell().getValue() === ErrorType.SPILL) return ErrorValueObject.create(ErrorType.REF);

    const corner: BaseReferenceObject = Object.create(anchor);
    corner.setRefOffset(0, 0);
    corner.setRangeData({ ...spill, startRow: spill.endRow, startColumn: spill.endColumn });
    return anchor.unionBy(corner);
  }
}
