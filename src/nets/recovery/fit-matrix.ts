// In a digitally shifted net in base 2, each digit of a coordinate is an affine function of the bits of the index.

/** The digits that a double holds. */
const MAX_DIGITS = 53;

/** An odd stride visits every index once, and finds independent ones much sooner than counting does. */
const STRIDE = 0x9e3779b1;

/** How many binary digits are fixed by values that are off by at most `error`. */
export function knownDigits(error: number): number {
  let digits = MAX_DIGITS;
  while (digits > 0 && 2 ** -digits <= 2 * error) digits--;
  return digits;
}

/**
 * The affine function that gives the digit worth `unit`: bit c is its coefficient for bit c of the index, and bit m is
 * its constant. `rest` is what the earlier digits leave of each value.
 */
function solveDigit(rest: Float64Array, m: number, unit: number, error: number): number {
  // An equation has the digit in bit 0, and the coefficients above it. It is stored at its highest bit.
  const equations = new Int32Array(m + 2);
  let rank = 0;
  // A value within the error of `unit` could have either digit. It counts only where the others leave a choice.
  for (const margin of [error, 0]) {
    for (let i = 0; i < rest.length && rank <= m; i++) {
      const n = Math.imul(i, STRIDE) & (rest.length - 1);
      if (rest[n] >= unit - margin && rest[n] < unit + margin) continue;
      let equation = ((rest.length + n) << 1) | Number(rest[n] >= unit - error);
      while (equation > 1 && equations[31 - Math.clz32(equation)] !== 0) {
        equation ^= equations[31 - Math.clz32(equation)];
      }
      if (equation <= 1) continue;
      equations[31 - Math.clz32(equation)] = equation;
      rank++;
    }
  }
  let solution = 0;
  for (let c = 0; c <= m; c++) {
    let bit = equations[c + 1] & 1;
    for (let lower = 0; lower < c; lower++)
      bit ^= (equations[c + 1] >> (lower + 1)) & (solution >> lower) & 1;
    solution |= bit << c;
  }
  return solution;
}

function tabulate(affine: number, m: number, digits: Uint8Array): void {
  digits[0] = affine >> m;
  for (let c = 0; c < m; c++) {
    const half = 1 << c;
    const coefficient = (affine >> c) & 1;
    for (let n = 0; n < half; n++) digits[half + n] = digits[n] ^ coefficient;
  }
}

/**
 * The rows of the matrix that, with some digital shift, gives these 2^m values to within `error`, in this order. Bit c
 * of a row is in column c. Every digit of every value is checked, and the result is undefined if one does not fit.
 */
export function fitMatrix(values: Float64Array, m: number, error: number): number[] | undefined {
  const rest = values.slice();
  const digits = new Uint8Array(rest.length);
  const count = knownDigits(error);
  const rows: number[] = [];
  for (let largest = 1; rows.length < count && largest > error;) {
    const unit = 2 ** -(rows.length + 1);
    const affine = solveDigit(rest, m, unit, error);
    tabulate(affine, m, digits);
    largest = 0;
    for (let n = 0; n < rest.length; n++) {
      const left = rest[n] - digits[n] * unit;
      if (left < -error || left >= unit + error) return undefined;
      if (left > largest) largest = left;
      rest[n] = left;
    }
    rows.push(affine & (rest.length - 1));
  }
  return rows;
}
