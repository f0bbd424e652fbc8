// How NumPy, R, MATLAB, LaTeX and spreadsheets spell what our formulas have.
import { plainNotation } from '../algebra/notation.ts';
import { InputError, quote } from '../errors.ts';
import { UNARY_FUNCTIONS } from './functions.ts';
import { nearest } from './nearest.ts';

const SUBSCRIPTS = '₀₁₂₃₄₅₆₇₈₉ⱼ';

const SYMBOLS: Record<string, string> = {
  ν: ' nu ',
  π: ' pi ',
  α: ' alpha ',
  δ: ' delta',
  '√': ' sqrt ',
  '≤': '<=',
  '≥': '>=',
  '≠': '!=',
};

/** LaTeX's commands, besides those that are one of our names behind a backslash. */
const COMMANDS: [pattern: string, replacement: string][] = [
  ['left|right|[bB]igg?[lr]?|q?quad|displaystyle|textstyle|limits', ' '],
  ['leq?', '<='],
  ['geq?', '>='],
  ['neq?', '!='],
  ['lt', '<'],
  ['gt', '>'],
  ['div', '/'],
  ['[lr]?vert', '|'],
  ['lfloor', ' floor('],
  ['lceil', ' ceil('],
  ['rfloor|rceil', ')'],
  ['[dtc]frac', ' frac'],
];
const COMMAND_PATTERNS = COMMANDS.map(([pattern, replacement]) => ({
  pattern: new RegExp(`\\\\(?:${pattern})(?![a-zA-Z])`, 'g'),
  replacement,
}));

/** Drops what only affects how LaTeX sets a formula. The commands that stand for names keep their backslash. */
export function withoutTypesetting(text: string): string {
  const bare = text
    // The full-width characters of East Asian keyboards.
    .replace(/[！-～]/g, (character) => character.normalize('NFKC'))
    .replace(/^\s*(?:\$+|\\[([])|(?<!\$)(?:\$+|\\[)\]])\s*$/g, '')
    .replace(/\\(?:mathrm|operatorname|text)\s*\{([a-zA-Z]+)\}/g, '\\$1')
    .replace(/(?<!\\)\\[,;:! ]/g, ' ')
    .replace(/\\([{}])/g, '$1');
  return COMMAND_PATTERNS.reduce(
    (rest, { pattern, replacement }) => rest.replace(pattern, replacement),
    bare,
  );
}

const MODULES = /(?<![\w.])(?:(?:np|numpy|jnp|torch|math|Math|scipy|sp|special|stats)\.)+(?=[a-zA-Z])/g;

/** The formula in ASCII, with no backslashes and no names of modules. */
export function respell(formula: string): string {
  return withoutTypesetting(plainNotation(formula))
    .replace(/[₀-₉ⱼ]+/g, (run) => `_{${[...run].map((c) => '0123456789j'[SUBSCRIPTS.indexOf(c)]).join('')}}`)
    .replace(/[νπαδ√≤≥≠]/g, (symbol) => SYMBOLS[symbol])
    .replace(/(?:Φ|\\Phi)\^(?:\(-1\)|\{-1\}|-1)/g, ' norminv')
    .replace(/Φ|\\Phi\b/g, ' normcdf')
    .replace(/[∑Σ]/g, '\\sum')
    .replace(/[∏Π]/g, '\\prod')
    .replace(
      /\\(sum|prod)\s*_(?:([a-z])|(?=\{))/g,
      (_, name: string, index?: string) => ` ${name}_${index ? `{${index}}` : ''}`,
    )
    .replace(/\\(?=[a-z])/g, ' ')
    .replace(/\b(?:np|numpy)\.round\b/g, 'rint')
    .replace(MODULES, '')
    .replace(/\b(?:norm\.ppf|NORM\.(?:S\.)?INV)\b/g, 'norminv')
    .replace(/\bnorm\.cdf\b/g, 'normcdf')
    .replace(/\blog_(?:(2|10)|\{(2|10)\})/g, 'log$1$2 ')
    .replace(/\bnu ?_j\b/g, 'nu')
    .replace(/\bdelta_(?=\{)/g, 'delta')
    .replace(/\bfrac\s*(\d)\s*(\d)?/g, (_, above: string, below?: string) =>
      below ? `frac{${above}}{${below}}` : `frac{${above}}`,
    );
}

const ALIASES = new Map([
  ['absolute', 'abs'],
  ['fabs', 'abs'],
  ['arcsin', 'asin'],
  ['arccos', 'acos'],
  ['arctan', 'atan'],
  ['ceiling', 'ceil'],
  ['sgn', 'sign'],
  ['fact', 'factorial'],
  ['power', 'pow'],
  ['minimum', 'min'],
  ['maximum', 'max'],
  ['pmin', 'min'],
  ['pmax', 'max'],
  ['where', 'if'],
  ['ifelse', 'if'],
  ['pnorm', 'normcdf'],
  ['ndtr', 'normcdf'],
  ['normsdist', 'normcdf'],
  ['qnorm', 'norminv'],
  ['ndtri', 'norminv'],
  ['normsinv', 'norminv'],
]);

const OTHER_FUNCTIONS = ['min', 'max', 'pow', 'if', 'frac', 'delta', 'arange', 'sum', 'prod'];

function isFunction(name: string): boolean {
  return Object.hasOwn(UNARY_FUNCTIONS, name) || OTHER_FUNCTIONS.includes(name);
}

/** Our name for a function or for π, whatever its case. Any other name comes back as it is. */
export function standardName(name: string): string {
  const lower = name.toLowerCase();
  const standard = ALIASES.get(lower) ?? lower;
  // Gamma and Delta are not gamma and delta.
  return (isFunction(standard) && standard !== 'delta') || standard === 'pi' ? standard : name;
}

/** Functions under every name that they have. `respell` has put others in the place of the last two. */
const FUNCTION_NAMES = [
  ...Object.keys(UNARY_FUNCTIONS),
  ...OTHER_FUNCTIONS,
  ...ALIASES.keys(),
  'norm.ppf',
  'norm.cdf',
];

/** A sentence that names what an unknown name is most like, among the functions and the formula's own names. */
export function nearestName(unknown: string, own: readonly string[]): string {
  const name = nearest(unknown, [...own, ...FUNCTION_NAMES]);
  return name ? ` The nearest known one is ${name}.` : '';
}

export function twoReadings(text: string, first: string, second: string): InputError {
  return new InputError(`${quote(text)} reads two ways. Write ${quote(first)} or ${quote(second)}.`);
}

/** Refuses the names that mean something else where they come from. */
export function checkFalseFriend(name: string): void {
  if (name === 'LOG') throw twoReadings('LOG(…)', 'log10(…)', 'ln(…)');
  if (name === 'rint')
    throw new InputError('NumPy rounds a half to even. Write round(…), which rounds it up.');
}

/** A name, perhaps with a subscript or arguments, and then = or R's arrow. */
export const LABEL =
  /^[\s$]*\\?(\p{L}[\p{L}\d.]*)(?:_?\{[^{}]*\}|_\\?\w+|[₀-₉ⱼ]+)?(?:\([^()]*\)|\[\w+\])?\s*(?:=(?!=)|<-)/u;

/** Drops the `w =` or `\gamma_j =` before a formula. With one of our own names it is a comparison. */
export function withoutLabel(text: string, defined: readonly string[] = []): string {
  const match = LABEL.exec(text);
  if (!match) return text;
  const name = standardName(respell(match[1]).trim());
  const isOurs = /^(?:[jkse]|x\d*|nu|alpha|pi)$/.test(name) || isFunction(name);
  const isDefined = defined.includes(/^[\p{L}\w]*/u.exec(respell(match[0]).trim())?.[0] ?? '');
  return isOurs || isDefined ? text : text.slice(match[0].length);
}
