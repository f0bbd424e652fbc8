import { toDigits } from '../../src/algebra/digits.ts';
import { formatPolynomial } from '../../src/algebra/notation.ts';
import { grouped, plural } from '../../src/errors.ts';

export const DASH = '–';

/** 5.09e-7 as markup for 5.09 × 10⁻⁷. */
export function scientific(x: number, digits = 3): string {
  if (!Number.isFinite(x)) return DASH;
  if (x === 0) return '0';
  const [mantissa, exponent] = x.toExponential(digits - 1).split('e');
  return `$${mantissa} × 10^{${Number(exponent)}}$`.replaceAll('-', '−');
}

/** A number that has its digits already, as markup. */
export const typeset = (text: string): string =>
  text.replace(/^(.*)e\+?(.*)$/, '$$$1 × 10^{$2}$$').replaceAll('-', '−');

export function fixed(x: number, decimals: number): string {
  return Number.isFinite(x)
    ? x
        .toFixed(decimals)
        .replace(/^-(?=[0.]*$)/, '')
        .replace('-', '−')
    : DASH;
}

/** Three significant digits, plainly where that is easy to read. */
export function brief(x: number): string {
  if (!(x >= 0.001 && x < 1e5)) return scientific(x);
  return x >= 999.5 ? grouped(Math.round(x)) : x.toPrecision(3);
}

export function duration(seconds: number): string {
  if (seconds < 90) return plural(Math.round(seconds), 'second');
  return seconds < 5400
    ? plural(Math.round(seconds / 60), 'minute')
    : plural(Math.round(seconds / 3600), 'hour');
}

/** A polynomial, given by its value at b, as markup. */
export function polynomial(base: number, value: number): string {
  return formatPolynomial(toDigits(base, value)).replace(/x([⁰¹²³⁴⁵⁶⁷⁸⁹]*)/g, (_, power: string) =>
    power ? `$x^{${power.normalize('NFKC')}}$` : '$x$',
  );
}
