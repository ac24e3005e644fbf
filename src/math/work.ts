/** A long computation that pauses often, yielding the share done where it knows it. Its caller decides when to go on. */
export type Work<T> = Generator<number | undefined, T, undefined>;

export function finish<T>(work: Work<T>): T {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** Maps in order, reporting progress after each item. */
export function* mapEach<Item, T>(
  items: readonly Item[],
  compute: (item: Item, position: number) => Work<T>,
): Work<T[]> {
  const results: T[] = [];
  for (let i = 0; i < items.length; i++) {
    const work = compute(items[i], i);
    let step = work.next();
    for (; !step.done; step = work.next()) yield (i + (step.value ?? 0)) / items.length;
    results.push(step.value);
    yield (i + 1) / items.length;
  }
  return results;
}

/** In milliseconds. */
const LONGEST_BATCH = 20;

/** The same for items that are mostly quick, pausing once every `batch` of them, or sooner if some are slow. */
export function* mapQuick<Item, T>(
  items: readonly Item[],
  batch: number,
  compute: (item: Item, position: number) => T,
): Work<T[]> {
  const results: T[] = [];
  while (results.length < items.length) {
    mapInto(results, items, Math.min(results.length + batch, items.length), compute);
    yield undefined;
  }
  return results;
}

// Outside the generator, where the engine optimises a loop better.
function mapInto<Item, T>(
  results: T[],
  items: readonly Item[],
  to: number,
  compute: (item: Item, position: number) => T,
) {
  const began = Date.now();
  let nextLook = results.length;
  for (let i = results.length; i < to; i++) {
    results.push(compute(items[i], i));
    if (i < nextLook) continue;
    const elapsed = Date.now() - began;
    if (elapsed > LONGEST_BATCH) return;
    // Reading the clock costs as much as a quick item.
    nextLook = i + (elapsed > 1 ? 1 : 4);
  }
}

/**
 * Runs a search that calls a slow function, pausing after each call. The search must be quick and deterministic: it
 * is run again from the start, on the values found so far, until it asks for no new one.
 */
export function* sliced<T>(slow: (x: number) => number, search: (f: (x: number) => number) => T): Work<T> {
  const known = new Map<number, number>();
  for (;;) {
    let wanted: number | undefined;
    const found = search((x) => known.get(x) ?? ((wanted ??= x), NaN));
    if (wanted === undefined) return found;
    known.set(wanted, slow(wanted));
    yield undefined;
  }
}
