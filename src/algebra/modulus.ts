import { inField, InputError } from '../errors.ts';
import { toDigits } from './digits.ts';
import { irreducibles, smallestFactor } from './irreducible.ts';
import { formatPolynomial, parsePolynomial } from './notation.ts';

/** For base 2 and m = 4..15. The paper does not print its moduli; these reproduce its tables. */
const PAPER_MODULI = [19, 37, 67, 137, 283, 529, 1033, 2053, 4179, 8219, 17475, 32771];

interface ModulusSettings {
  base: number;
  m: number;
  modulus?: string;
}

function defaultModulus(base: number, m: number): number {
  const [smallest] = irreducibles(base, m);
  return (base === 2 ? PAPER_MODULI[m - 4] : undefined) ?? smallest;
}

/** The modulus that the settings name, which has to be irreducible and of degree m, or else the default. */
export function parseModulus({ base, m, modulus: text }: ModulusSettings): number {
  if (text === undefined) return defaultModulus(base, m);
  return inField('modulus', 'Modulus', () => {
    const modulus = parsePolynomial(base, text);
    const advice = `${defaultModulus(base, m)} would do.`;
    if (!Number.isSafeInteger(modulus)) throw new InputError(`its degree is far above m = ${m}; ${advice}`);
    const coefficients = toDigits(base, modulus);
    const name = `${modulus} = ${formatPolynomial(coefficients)}`;
    if (coefficients.length !== m + 1) {
      throw new InputError(
        `${name} has degree ${Math.max(coefficients.length - 1, 0)}, but m is ${m}; ${advice}`,
      );
    }
    const factor = smallestFactor(base, modulus);
    if (factor) {
      throw new InputError(
        `${name} is reducible: ${formatPolynomial(factor)} divides it. The search needs an irreducible polynomial; ${advice}`,
      );
    }
    return modulus;
  });
}

/** That modulus, then the smallest others: `moduli` in all, or as many as exist. An embedded rule has x^m. */
export function candidateModuli(settings: ModulusSettings & { moduli: number; embedded?: number }): number[] {
  if (settings.embedded) return [settings.base ** settings.m];
  const moduli = new Set([parseModulus(settings)]);
  for (const other of irreducibles(settings.base, settings.m)) {
    if (moduli.size === settings.moduli) break;
    moduli.add(other);
  }
  return [...moduli];
}
