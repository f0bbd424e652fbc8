import { InputError, quote } from '../errors.ts';
import { fromDigits } from './digits.ts';
import type { Coefficients } from './polynomial.ts';

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ʲᵏ';
const PLAIN = '0123456789+-jk';

function superscript(n: number): string {
  return [...String(n)].map((character) => SUPERSCRIPTS[PLAIN.indexOf(character)]).join('');
}

/** Rewrites typeset or pasted notation in ASCII: j⁻² becomes j^(-2), and the Unicode minus a hyphen. */
export function plainNotation(text: string): string {
  return text
    .replace(
      /[⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ʲᵏ]+/g,
      (run) => `^(${[...run].map((c) => PLAIN[SUPERSCRIPTS.indexOf(c)]).join('')})`,
    )
    .replace(/[−–‐‑]/g, '-')
    .replace(/[·×⋅∗]|\\cdot|\\times/g, '*')
    .replace(/[÷⁄]/g, '/')
    .replace(/\*\*/g, '^');
}

/** [1, 1, 0, 0, 1] as "x⁴ + x + 1". */
export function formatPolynomial(coefficients: Coefficients): string {
  const terms = coefficients.flatMap((c, power) => {
    if (c === 0) return [];
    if (power === 0) return [String(c)];
    return [`${c === 1 ? '' : c}x${power === 1 ? '' : superscript(power)}`];
  });
  return terms.reverse().join(' + ') || '0';
}

/** Far past any usable degree; it only keeps a typing slip from filling memory. */
const MAX_DEGREE = 64;

/** Reads "19" or "x^4+x+1" as the polynomial's value at b. */
export function parsePolynomial(base: number, text: string): number {
  if (/^\s*\d+\s*$/.test(text)) return Number(text);
  const coefficients = new Array<number>(MAX_DEGREE + 1).fill(0);
  const terms = plainNotation(text)
    .replace(/\s*([-+*^x])\s*/gi, '$1')
    .trim()
    .split(/(?=[+-])/);
  for (const term of terms) {
    const match = /^([+-]?)(?=[\dx])(\d+)?(?:\*?(x)(?:\^[({]?(\d+)[)}]?)?)?$/i.exec(term);
    if (!match) throw new InputError(`cannot read ${quote(term)}. Write an integer such as 19, or x^4+x+1.`);
    const [, sign, factor = '1', x, exponent = '1'] = match;
    const c = Number(factor);
    const power = x ? Number(exponent) : 0;
    if (c >= base) throw new InputError(`the coefficient ${factor} is not a digit in base ${base}.`);
    if (power > MAX_DEGREE) throw new InputError(`the degree ${exponent} is too high.`);
    if (coefficients[power] !== 0) throw new InputError(`the term of degree ${power} appears twice.`);
    coefficients[power] = sign === '-' ? (base - c) % base : c;
  }
  return fromDigits(base, coefficients);
}
