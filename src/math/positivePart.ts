// Integrates a smooth function over where it is positive, from its values on an even grid, to the sixth order.

/** A cell runs from node 0 to node 1, and takes its polynomial from these. */
const STENCIL = [-2, -1, 0, 1, 2, 3];

/** Gauss and Legendre's three points on the unit interval, with their weights. */
const QUADRATURE = [
  [0.5 - Math.sqrt(0.15), 5 / 18],
  [0.5, 8 / 18],
  [0.5 + Math.sqrt(0.15), 5 / 18],
];

const CROSSING_STEPS = 4;

function cardinal(node: number, at: number): number {
  let product = 1;
  for (const other of STENCIL) if (other !== node) product *= (at - other) / (node - other);
  return product;
}

/** Each node's weight in the integral over a part of the cell. */
function weightsOver(from: number, to: number): number[] {
  const width = to - from;
  return STENCIL.map((node) =>
    QUADRATURE.reduce((total, [at, weight]) => total + width * weight * cardinal(node, from + width * at), 0),
  );
}

const WHOLE_CELL = weightsOver(0, 1);

/** By false position. The function is nearly straight over one cell, so a few steps do. */
function crossingIn(values: Float64Array, cell: number): number {
  let low = { at: 0, value: values[cell] };
  let high = { at: 1, value: values[cell + 1] };
  let at = 0;
  for (let step = 0; step < CROSSING_STEPS; step++) {
    at = low.at + ((high.at - low.at) * low.value) / (low.value - high.value);
    const value = STENCIL.reduce((total, node) => total + values[cell + node] * cardinal(node, at), 0);
    if (value > 0 === low.value > 0) low = { at, value };
    else high = { at, value };
  }
  return at;
}

/**
 * The share of each node that counts: 1 well inside the positive part, and 0 well outside. A plain `max` would leave
 * an error of the second order at each crossing. The grid's outermost nodes are taken to carry no weight.
 */
export function positiveShares(values: Float64Array): Float64Array {
  const shares = new Float64Array(values.length);
  for (let cell = 2; cell < values.length - 3; cell++) {
    const startsAbove = values[cell] > 0;
    const endsAbove = values[cell + 1] > 0;
    if (!startsAbove && !endsAbove) continue;
    let weights = WHOLE_CELL;
    if (startsAbove !== endsAbove) {
      const crossing = crossingIn(values, cell);
      weights = startsAbove ? weightsOver(0, crossing) : weightsOver(crossing, 1);
    }
    for (let i = 0; i < weights.length; i++) shares[cell - 2 + i] += weights[i];
  }
  return shares;
}
