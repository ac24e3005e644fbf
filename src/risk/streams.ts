import type { Curve } from "../market/curve";

/** One stream for each pair of discount and projection curves, made when it is first asked for. */
export class Streams<Stream> {
  readonly all: Stream[] = [];
  private readonly pairs: [Curve, Curve][] = [];

  constructor(private readonly make: (discount: Curve, projection: Curve) => Stream) {}

  stream(discount: Curve, projection = discount): Stream {
    const { pairs, all } = this;
    for (let i = 0; i < pairs.length; i++) if (pairs[i][0] === discount && pairs[i][1] === projection) return all[i];
    return this.open(discount, projection);
  }

  private open(discount: Curve, projection: Curve): Stream {
    const stream = this.make(discount, projection);
    this.all.push(stream);
    this.pairs.push([discount, projection]);
    return stream;
  }
}

/** The array, or a longer copy that has room for `position`. */
export function reaching(values: Float64Array<ArrayBuffer>, position: number): Float64Array<ArrayBuffer> {
  if (position < values.length) return values;
  const longer = new Float64Array(Math.max(2 * values.length, position + 1024));
  longer.set(values);
  return longer;
}
