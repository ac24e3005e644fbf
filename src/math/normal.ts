export function normalDensity(x: number): number {
  return Math.exp((-x * x) / 2) / Math.sqrt(2 * Math.PI);
}

/** `Φ(x) = 1/2 + φ(x)·(x + x³/3 + x⁵/(3·5) + …)`, for `|x|` up to 1. */
function centralProbability(x: number): number {
  let series = 1;
  for (let odd = 41; odd > 1; odd -= 2) series = 1 + (series * x * x) / odd;
  return 0.5 + normalDensity(x) * x * series;
}

/** Laplace's continued fraction, `1 − Φ(x) = φ(x) / (x + 1/(x + 2/(x + …)))`, for `x` from 1. */
function tailProbability(x: number): number {
  let fraction = x;
  for (let depth = 16 + Math.floor(500 / (x * x)); depth > 0; depth--) fraction = x + depth / fraction;
  return normalDensity(x) / fraction;
}

/** To the last digits, but too slow for a book of options. */
function summedProbability(x: number): number {
  return x < -1 ? tailProbability(-x) : x > 1 ? 1 - tailProbability(x) : centralProbability(x);
}

const NODES_PER_UNIT = 128;
/** The table runs this far on either side of 0. */
const REACH = 8;
const TERMS = 6;
/** Each node's Taylor coefficients, from the first time that it is needed. */
const table = new Float64Array((2 * REACH * NODES_PER_UNIT + 1) * TERMS);

/** The derivatives of `Φ` follow from `φ′(z) = −z·φ(z)`. */
function fillNode(at: number, z: number): void {
  table[at] = summedProbability(z);
  table[at + 1] = normalDensity(z);
  for (let n = 2; n < TERMS; n++)
    table[at + n] = -(z * table[at + n - 1] + (table[at + n - 2] * (n - 2)) / (n - 1)) / n;
}

/** Taylor's series from the nearest node of a table. It is good to 3e-16, and in the lower tail to 11 digits. */
export function normalProbability(x: number): number {
  if (!(x > -REACH && x < REACH)) return summedProbability(x);
  const node = ((x + REACH) * NODES_PER_UNIT + 0.5) | 0;
  const z = node / NODES_PER_UNIT - REACH;
  const at = node * TERMS;
  const c = table;
  if (c[at] === 0) fillNode(at, z);
  const h = x - z;
  return c[at] + h * (c[at + 1] + h * (c[at + 2] + h * (c[at + 3] + h * (c[at + 4] + h * c[at + 5]))));
}

/** Starts from formula 26.2.23 of Abramowitz and Stegun, good to 4.5e-4. Each step of Halley's triples the digits. */
export function normalQuantile(probability: number): number {
  const tail = Math.min(probability, 1 - probability);
  const t = Math.sqrt(-2 * Math.log(tail));
  let x = (2.515517 + t * (0.802853 + t * 0.010328)) / (1 + t * (1.432788 + t * (0.189269 + t * 0.001308))) - t;
  for (let step = 0; step < 2; step++) {
    const newton = (normalProbability(x) - tail) / normalDensity(x);
    x -= newton / (1 + (x * newton) / 2);
  }
  return Math.sign(probability - 0.5) * (tail === 0 ? Infinity : Math.abs(x));
}
