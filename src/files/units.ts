import { headerScale } from "../input/rateColumn";
import { keyOf } from "../text/keys";
import type { Field } from "./field";
import type { FoundTable } from "./table";

/** The power of ten that a header such as `Monto (millones)` gives its figures. */
function amountPlaces(title: string): number {
  const key = keyOf(title);
  if (/milesdemillones|mmdp|billions/.test(key)) return 9;
  if (/millones|millions|mdp/.test(key) || /\bmm\b/i.test(title)) return 6;
  return /miles|thousands/.test(key) ? 3 : 0;
}

/** The field with the unit that its header gives, or else a line under the header, or else a title. */
export function withUnit(field: Field, { above, body }: FoundTable): Field {
  const { type, column, isSpread } = field;
  const isOfUnits = body[0]?.cells.every((cell) => !/\d/.test(String(cell)));
  const under = isOfUnits ? String(body[0].cells[column.position] ?? "") : "";
  const titles = above.flatMap(({ cells }) => cells).join("|");
  if (type === "amount") {
    const inTitles = /(\b(en|in) |\()(miles de millones|miles|millones|mdp|thousands|millions|billions)\b/i.exec(
      titles,
    );
    return { ...field, places: amountPlaces(column.title) || amountPlaces(under) || amountPlaces(inTitles?.[0] ?? "") };
  }
  if (type !== "rate" || headerScale(column.title)) return field;
  const inPercent = !isSpread && /\b(en|in) (por ?ciento|porcentaje|percent|%)/i.test(titles);
  const unit = headerScale(under) ? under : inPercent ? "%" : "";
  return unit ? { ...field, column: { ...column, title: `${column.title} (${unit})` } } : field;
}
