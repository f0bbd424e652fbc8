// What a typed answer means. A right answer in another form is right, and a wrong one is told why where we can tell.
import { parsePolynomial } from '../../src/algebra/notation.ts';
import * as wide from '../../src/algebra/wide.ts';
import { unlessRefused } from '../../src/errors.ts';
import { parseConstant } from '../../src/formula/sequence.ts';

export interface Question {
  prompt: string;
  /** A number to type, or with `options`, the index of the right one. */
  answer: number;
  /** In the labels' markup rather than TeX, so that each names its radio button in plain text. */
  options?: string[];
  /** The lesson writes such numbers in binary or as polynomials, so the reader may too. */
  isBinary?: boolean;
  /** Likely wrong answers, each with what has gone wrong. */
  mistakes?: [value: number, reason: string][];
  hint: string;
  explanation: string;
}

export interface Verdict {
  isRight: boolean;
  text: string;
}

const TOLERANCE = 1e-9;

/** Without what people write round a number: "k1 = 7", "about 3 times", "16x". */
function bare(text: string): string {
  return text
    .normalize('NFC')
    .replace(/^.*[=≈~]/, '')
    .replace(/\b(about|times|smaller|larger|points?|entries|in binary|binary)\b/gi, '')
    .replace(/[½¼¾⅛⅜⅝⅞]/g, (fraction) => fraction.normalize('NFKC'))
    .replace(',', '.')
    .trim()
    .replace(/(?<=\d)\s*[x×.]$/i, '');
}

function fromBinary(text: string): number | undefined {
  const [, whole, fraction = ''] = /^(?:0b)?([01]*)(?:\.([01]+))?(?:₂|_2|b)?$/i.exec(text) ?? [];
  return whole || fraction ? parseInt(whole + fraction, 2) / 2 ** fraction.length : undefined;
}

/** Whether the text is the answer, cut or rounded to two or more decimals. */
function isRounded(text: string, answer: number): boolean {
  const decimals = /^\d*\.(\d{2,})$/.exec(text)?.[1].length;
  return decimals !== undefined && Math.abs(Number(text) - answer) < 10 ** -decimals;
}

export function judge(
  typed: string,
  { answer, options, isBinary, mistakes = [], hint, explanation }: Question,
): Verdict {
  const text = bare(typed);
  const plain = unlessRefused(() => wide.toNumber(parseConstant(text)));
  const binary = isBinary ? fromBinary(text) : undefined;
  const polynomial = isBinary ? unlessRefused(() => parsePolynomial(2, text)) : undefined;
  const readings = [plain, binary, polynomial];
  const is = (value: number) => (reading: number | undefined) =>
    reading !== undefined && Math.abs(reading - value) < TOLERANCE;

  const form = ['Right.', 'Right, read in binary.', 'Right, as a polynomial.'][
    readings.findIndex(is(answer))
  ];
  if (form) return { isRight: true, text: `${form} ${explanation}` };
  if (isRounded(text, answer))
    return { isRight: true, text: `Right, as far as its decimals go. ${explanation}` };
  if (readings.every((reading) => reading === undefined))
    return {
      isRight: false,
      text: options ? 'Choose one of the answers.' : 'Type a number, such as 12 or 3/4.',
    };
  const reason = mistakes.find(([value]) => readings.some(is(value)))?.[1];
  return { isRight: false, text: `Not yet. ${reason ?? hint}` };
}
