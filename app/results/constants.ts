// Numbers that a user types beside an integrand.
import * as wide from '../../src/algebra/wide.ts';
import { attempt, InputError } from '../../src/errors.ts';
import { parseConstant } from '../../src/formula/sequence.ts';

/** A number, or what is wrong with its text. An empty text has neither. */
interface Typed {
  value?: number;
  fault?: string;
}

function read(label: string, text: string | undefined, s: number, isPositive: boolean): Typed {
  if (!text?.trim()) return {};
  const value = attempt(() => wide.toNumber(parseConstant(text, { s })));
  if (value instanceof InputError) return { fault: `${label}: ${value.message}` };
  if (!Number.isFinite(value)) return { fault: `${label}: it must be a finite number.` };
  if (isPositive && value <= 0) return { fault: `${label}: it must be above 0, such as 1e-9.` };
  return { value };
}

export const readIntegral = (text: string | undefined, s: number): Typed => read('Integral', text, s, false);
export const readTolerance = (text: string | undefined, s: number): Typed => read('Tolerance', text, s, true);
