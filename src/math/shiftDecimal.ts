/** Moves the decimal point, so that 4.7725 gives exactly the double nearest 0.047725. */
export function shiftDecimal(value: number, places: number): number {
  const [digits, exponent] = value.toExponential().split("e");
  return Number(`${digits}e${Number(exponent) + places}`);
}
