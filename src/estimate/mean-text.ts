/** A double holds no more digits than this for certain. */
const MAX_DIGITS = 16;
/** Plain decimals serve for numbers from 10^LEAST_PLAIN to below 10^PAST_PLAIN. */
const LEAST_PLAIN = -3;
const PAST_PLAIN = 6;
/** A half width that has more zeros than this after its point is easier to read with an exponent. */
const MAX_ZEROS = 4;

const exponentOf = (x: number, digits: number): number => Number(x.toExponential(digits - 1).split('e')[1]);
const scientific = (x: number, digits: number): string => x.toExponential(digits - 1).replace('e+', 'e');

/** "1.31790 ± 0.00012": the half width to two digits, and the mean to the same place. */
export function meanText(mean: number, halfWidth: number): string {
  if (halfWidth === 0) return `${mean} ± 0`;
  if (!Number.isFinite(halfWidth)) return `${Number(mean.toPrecision(3))} ± ∞`;
  const widthExponent = exponentOf(halfWidth, 2);
  const lastPlace = widthExponent - 1;
  const meanExponent = mean === 0 ? lastPlace - 1 : exponentOf(mean, MAX_DIGITS);
  const digits = Math.min(meanExponent - lastPlace + 1, MAX_DIGITS + 1);
  const largest = Math.max(meanExponent, widthExponent);
  if (largest < LEAST_PLAIN || largest >= PAST_PLAIN) {
    return `${digits < 1 ? 0 : scientific(mean, digits)} ± ${scientific(halfWidth, 2)}`;
  }
  const decimals = Math.max(0, Math.min(-lastPlace, MAX_DIGITS - meanExponent));
  const plain = (x: number): string => {
    const rounded = lastPlace > 0 ? Math.round(x / 10 ** lastPlace) * 10 ** lastPlace : x;
    return rounded.toFixed(decimals).replace(/^-(?=[0.]+$)/, '');
  };
  return `${plain(mean)} ± ${-widthExponent - 1 > MAX_ZEROS ? scientific(halfWidth, 2) : plain(halfWidth)}`;
}
