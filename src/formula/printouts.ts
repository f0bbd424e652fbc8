// What R, MATLAB, NumPy, Julia and LaTeX put round and between the entries of a vector.
import { InputError, quote } from '../errors.ts';
import { LABEL, withoutTypesetting } from './spelling.ts';

export interface Printout {
  /** The entries and their separators. */
  body: string;
  /** Whether the text showed itself to be a vector, so that even one entry is a list. */
  isVector: boolean;
  /** MATLAB's common factor. */
  scale?: string;
}

const wordsOf = (text: string): string[] => text.split(/\s+/).filter(Boolean);

/** What stands between one pair of brackets round the whole text, if there is such a pair. */
export function unwrap(text: string): string | undefined {
  if (!/^[[({]/.test(text)) return undefined;
  let depth = 0;
  for (let i = 0; i < text.length; i++) {
    if ('[({'.includes(text[i])) depth++;
    if ('])}'.includes(text[i]) && --depth === 0) return i === text.length - 1 ? text.slice(1, i) : undefined;
  }
  return undefined;
}

function notAVector(): InputError {
  return new InputError('this is a matrix. Give one row or one column of it.');
}

/** Joins the parts of a wrapped printout. Each has a heading that says which entry it starts with. */
function joinParts(text: string, heading: RegExp): string {
  const headings = [...text.matchAll(heading)];
  const entries: string[] = [];
  headings.forEach((match, i) => {
    const [whole, first, last] = match;
    if (Number(first) !== entries.length + 1) {
      throw new InputError(
        `${quote(whole.trim())} comes after ${entries.length} entries, so a part of the list is missing or repeated.`,
      );
    }
    const part = wordsOf(text.slice(match.index + whole.length, headings[i + 1]?.index));
    if (last && entries.length + part.length > Number(last)) throw notAVector();
    for (const entry of part) entries.push(entry);
  });
  return entries.join(' ');
}

/** R starts each line with the number of its first entry. It prints a matrix with [1,] and [,1]. */
function readR(text: string): Printout | undefined {
  if (/^\[\d+\]\s+(?:-?[\d.]|NA|NaN|Inf)/.test(text)) {
    return { body: joinParts(text, /\[(\d+)\]/g), isVector: true };
  }
  if (!text.startsWith('[,1]')) return undefined;
  if (text.includes('[,2]') && text.includes('[2,]')) throw notAVector();
  return { body: wordsOf(text.replace(/\[(?:,\d+|\d+,)\]/g, ' ')).join(' '), isVector: true };
}

const MATLAB_SCALE = /^(1(?:\.0*)?e[+-]?\d+) ?\*\s+(?=Column|[\d.]+\s+[\d.][\d.\s]*$)/;
const MATLAB_HEADING = /Columns? (\d+)(?: (?:through|and) (\d+))?:?/g;

function readMatlab(text: string): Printout | undefined {
  const scale = MATLAB_SCALE.exec(text);
  const body = text.slice(scale?.[0].length);
  if (/^Columns? \d/.test(body))
    return { body: joinParts(body, MATLAB_HEADING), isVector: true, scale: scale?.[1] };
  return scale ? { body, isVector: true, scale: scale[1] } : undefined;
}

/** A row [[a, b]] or a column [[a], [b]], from inside its outer brackets. */
function flatten(inside: string): string {
  const row = unwrap(inside.trim());
  if (row !== undefined && inside.trim().startsWith('[')) return row;
  if (!/^\s*(?:\[[^[\]]*\][\s,]*)+$/.test(inside)) return inside;
  const rows = [...inside.matchAll(/\[([^[\]]*)\]/g)].map(([, entries]) => entries.trim());
  if (rows.some((entries) => /,|[\d.]\s+[\d.]/.test(entries))) throw notAVector();
  return rows.join(', ');
}

const CONSTRUCTOR = /^(?:(?:np|numpy|jnp|torch)\.)?(?:array|asarray|Array|tensor|c) ?(?=\()/;

/** array([…]) and c(…), and square brackets, with MATLAB's semicolon or transpose after them. */
function readCode(text: string): Printout | undefined {
  const bare = text
    .replace(/(?:np|numpy)\.(?:float|int)\d+\(([^()]*)\)/g, '$1')
    .replace(/,\s*(?:dtype=[\w.']+|shape=\([\d, ]*\))/g, '')
    .replace(/(?<=\d)L\b/g, '')
    .replace(/(?<=[\])])(?:\.?')? ?;?$/, '');
  const call = CONSTRUCTOR.exec(bare);
  let inside = unwrap(bare.slice(call?.[0].length));
  if (inside === undefined) return undefined;
  if (!call && !bare.startsWith('[')) return { body: `(${inside})`, isVector: false };
  if (call && !call[0].startsWith('c')) inside = unwrap(inside.trim()) ?? inside;
  return { body: `[${flatten(inside)}]`, isVector: true };
}

/** Comments, prompts, the name of the variable, and the line with the size and type. */
function withoutPreamble(text: string): string {
  const lines = text
    .replace(/^[ \t]*#[#>] *(?=\[)/gm, '')
    .replace(/^[ \t]*[#%](?: .*)?$\n?/gm, '')
    .replace(/^\s*(?:>>?> .*|> .*)\n/, '')
    .replace(/^\s*sep=.\n/, '')
    .replace(/^\s*Out\[\d+\]:/, '')
    .replace(/\n(?:Name: .*)?dtype: \w+\s*$/, '');
  return lines
    .replace(LABEL, '')
    .replace(/^\s*(?:\d+-element [^:]*:|\d+[×x]\d+ \w+ (?:row|column) vector)/, '');
}

/** LaTeX's rows and columns, MATLAB's continued lines, and lines that start with a number such as `1:`. */
function withPlainSeparators(text: string): string {
  const joined = text.trimStart().startsWith('[') ? text.replace(/ \.\.\. *\n/g, ' ') : text;
  // A field of one line turns the ends of pasted lines into spaces.
  const lines = /^[01]\t\S+(?: \d+\t\S+)+$/.test(text) ? text.replaceAll(' ', '\n') : joined;
  return withoutTypesetting(lines)
    .replace(/^(\d+)[:)] +(?=.*\n\d+[:)] )|(?<=^\d+[:)] .*\n)(\d+)[:)] +/gm, '$1$2\t')
    .replace(/\\begin\{[pb]?matrix\}([^]*)\\end\{[pb]?matrix\}/, '[$1]')
    .replace(/\{,\}/g, ',')
    .replace(/\$/g, '')
    .replace(/ ?& ?/g, '\t')
    .replace(/ ?\\\\\s*/g, '\n');
}

/** Finds the entries in a printout or a line of code. Other text comes back as it is. */
export function readPrintout(text: string): Printout {
  const plain = withPlainSeparators(withoutPreamble(text)).trim();
  if (/\.\.\.|…|⋮|\\[lcv]?dots|omitted \d+ entries/.test(plain)) {
    throw new InputError('the list leaves entries out. Print all of them, or give a formula.');
  }
  return readR(plain) ?? readMatlab(plain) ?? readCode(plain) ?? { body: plain, isVector: false };
}
