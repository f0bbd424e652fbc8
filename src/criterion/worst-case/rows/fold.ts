// From one level of an embedded net to the level below, which does not see the top bit of a row.

/** Each array has an entry for every candidate row, as this level sees it. */
export interface Level {
  f: Float64Array;
  /** 1 over the level's e² so far. The row multiplies that e² by 1 + rate·f. */
  rate: number;
  /** Times `unit`: the least product of those factors, less 1, over this level and all above. At the top it is f. */
  best: Float64Array;
  unit: number;
}

/** Fills the arrays of `below`, which are half as long. */
export type Fold = (above: Level, below: Level) => void;

/** (1 + x)·(1 + y) − 1. A product less 1 keeps the digits that tell rows apart, however small f is beside e². */
export const compound = (x: number, y: number): number => x + y * (1 + x);

export const plainFold: Fold = (above, { f, rate, best }) => {
  const half = f.length;
  for (let k = 0; k < half; k++) {
    f[k] = above.f[k] + above.f[k + half];
    best[k] = compound(rate * f[k], above.unit * Math.min(above.best[k], above.best[k + half]));
  }
};
