import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";

/** From 0 up to, and without, 1. One seed always gives the same ones. */
export function uniformDraws(seed: number): () => number {
  const generator = xoroshiro128plus(seed);
  // The generator's first numbers follow its seed too closely.
  generator.jump();
  return () => uniformFloat64(generator);
}
