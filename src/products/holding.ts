import { asTyped, inCentavos, toCentavos } from "../math/money";

/** What so many titles are worth at a vendor's prices for one, to the centavo. */
export function holdingValue(
  titles: number,
  clean: number,
  dirty: number,
): Record<"cleanValue" | "accrued" | "value", number> {
  const worthAt = (price: number) => toCentavos(asTyped(price).times(asTyped(titles)));
  const cleanValue = worthAt(clean);
  const value = worthAt(dirty);
  return { cleanValue, accrued: inCentavos(value - cleanValue), value };
}
