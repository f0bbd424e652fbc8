/** Neumaier's summation. A plain sum of N terms would bury an error near N^-α under its own rounding. */
export class CompensatedSum {
  private sum = 0;
  private correction = 0;

  add(values: ArrayLike<number>): this {
    let { sum, correction } = this;
    for (let i = 0; i < values.length; i++) {
      const value = values[i];
      const next = sum + value;
      correction += Math.abs(sum) >= Math.abs(value) ? sum - next + value : value - next + sum;
      sum = next;
    }
    this.sum = sum;
    this.correction = correction;
    return this;
  }

  get total(): number {
    return this.sum + this.correction;
  }
}
