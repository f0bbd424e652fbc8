// Numbers that a user types beside an integrand.
import * as wide from '../../src/algebra/wide.ts';
import { inField, InputError } from '../../src/errors.ts';
import { parseConstant } from '../../src/formula/sequence.ts';

/** A number, or what is wrong with its text. An empty text has neither. */
interface Typed {
  value?: number;
  fault?: string;
}

function read(label: string, text: string | undefined, s: number, isPositive: boolean): Typed {
  if (!text?.trim()) return {};
  try {
    return inField('', label, () => {
      const value = wide.toNumber(parseConstant(text, { s }));
      if (!Number.isFinite(value)) throw new InputError('it must be a finite number.');
      if (isPositive && value <= 0) throw new InputError('it must be above 0, such as 1e-9.');
      return { value };
    });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { fault: error.message };
  }
}

export const readIntegral = (text: string | undefined, s: number): Typed => read('Integral', text, s, false);
export const readTolerance = (text: string | undefined, s: number): Typed => read('Tolerance', text, s, true);
