/** What the operator needs of a bound: component l weighs an entry of a digits by c_l·b^(−βa). */
export interface EntryWeights {
  readonly base: number;
  /** β. */
  readonly decay: number;
  /** c_l for l = 1..d. */
  readonly componentFactors: readonly number[];
  /** χ(0)/c_l: the total weight of one component's non-zero entries. */
  readonly componentMass: number;
}
