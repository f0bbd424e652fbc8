// Math.pow, Math.log and Math.sin differ in the last bit between JavaScript engines, and a rule file has to be
// the same bytes everywhere. These use only + − × ÷, which IEEE 754 fixes.

/** The greatest double below 1. */
export const BELOW_ONE = 1 - 2 ** -53;

const bits = new DataView(new ArrayBuffer(8));

/** 2^n for a whole n, exactly; 0 or Infinity out of range. */
export function powerOfTwo(n: number): number {
  if (n > 1023) return Infinity;
  if (n < -1022) return n < -1074 ? 0 : powerOfTwo(n + 100) * powerOfTwo(-100);
  bits.setUint32(0, (n + 1023) << 20);
  bits.setUint32(4, 0);
  return bits.getFloat64(0);
}

/** ⌊log₂|x|⌋ of a finite x ≠ 0. */
export function binaryExponent(x: number): number {
  bits.setFloat64(0, x);
  const field = (bits.getUint32(0) >>> 20) & 0x7ff;
  return field === 0 ? binaryExponent(x * powerOfTwo(100)) - 100 : field - 1023;
}

/** x^n for a whole n; exact while the result is an integer below 2^53. */
export function integerPower(x: number, n: number): number {
  if (n < 0) return 1 / integerPower(x, -n);
  let result = 1;
  for (let i = 0; i < n; i++) result *= x;
  return result;
}

/** ln x for 1 ≤ x ≤ 2, by the series of 2·artanh((x − 1)/(x + 1)). */
export function logNearOne(x: number): number {
  const z = (x - 1) / (x + 1);
  let sum = 0;
  for (let n = 39; n >= 1; n -= 2) sum = sum * z * z + 1 / n;
  return 2 * z * sum;
}

/** e^x for |x| ≤ 1. */
export function expNearZero(x: number): number {
  let sum = 1;
  for (let n = 20; n >= 1; n--) sum = 1 + (sum * x) / n;
  return sum;
}

/** sin(π/b) for b ≥ 2. */
export function sinOfPiOver(b: number): number {
  if (b === 2) return 1;
  const x = Math.PI / b;
  let sum = 1;
  for (let n = 24; n >= 2; n -= 2) sum = 1 - (sum * x * x) / (n * (n + 1));
  return x * sum;
}

/** The sine and cosine of 2π·turn, for 0 ≤ turn ≤ 1, each to about 1e-16 in absolute terms. */
export function sinAndCosOfTurn(turn: number): { sin: number; cos: number } {
  const quarters = Math.round(4 * turn);
  const x = 2 * Math.PI * (turn - quarters / 4);
  let sinOverX = 1;
  let cos = 1;
  for (let n = 20; n >= 2; n -= 2) {
    sinOverX = 1 - (sinOverX * x * x) / (n * (n + 1));
    cos = 1 - (cos * x * x) / (n * (n - 1));
  }
  const cycle = [x * sinOverX, cos, -x * sinOverX, -cos];
  return { sin: cycle[quarters % 4], cos: cycle[(quarters + 1) % 4] };
}
