// JSON as text: written for people to read, and parsed with exact integers and with line numbers for its faults.
import { InputError, quote } from '../../errors.ts';
import { errorAt } from './lines.ts';

/** The first brace that starts a line. A title or a comment may come before it. */
export const JSON_START = /^[^\S\n]*\{/m;

/** JSON with one key to a line. BigInts are written out in full. */
export function formatJson(record: Record<string, unknown>): string {
  const format = (value: unknown): string => {
    if (typeof value === 'bigint') return String(value);
    if (!Array.isArray(value)) return JSON.stringify(value);
    return Array.isArray(value[0])
      ? `[\n    ${value.map(format).join(',\n    ')}\n  ]`
      : `[${value.map(format).join(', ')}]`;
  };
  const entries = Object.entries(record).filter(([, value]) => value !== undefined);
  return `{\n${entries.map(([key, value]) => `  "${key}": ${format(value)}`).join(',\n')}\n}\n`;
}

/**
 * The source of a pattern for one JSON string. A regular expression keeps a backtracking entry for each turn of a
 * group, so plain characters go in runs and the escapes are counted: a string of megabytes would exhaust the stack.
 */
export const JSON_STRING = /"[^"\\\n]*(?:\\.[^"\\\n]*){0,100000}"/.source;

/** Strings, comments and other words. Short integers need no look, and a large file is mostly those. */
const TOKEN = new RegExp(
  String.raw`${JSON_STRING}|(?:#|//).*|(?<!\d)(?!\d{1,15}[\s,\]])[^\s{}[\],:#/]+`,
  'g',
);
const SCALAR = /^(?:"[^]*"|-?\d+(?:\.\d+)?(?:[eE][-+]?\d+)?|true|false|null)$/;

/** Parses from the first brace on. Long integers become strings, so that they stay exact, and comments go. */
export function parseJson(text: string): unknown {
  const start = text.search(JSON_START);
  const faultAfter = (read: string, message: string): InputError =>
    errorAt({ number: (text.slice(0, start) + read).split('\n').length }, message);
  const source = text.slice(start);
  const cutShort = (): InputError =>
    faultAfter(source.trimEnd(), 'the JSON does not end with its closing brace. Is it cut short?');
  const body = source
    .replace(TOKEN, (token: string, at: number) => {
      if (/^[#/]/.test(token)) return '';
      if (SCALAR.test(token)) return /^\d{16,}$/.test(token) ? `"${token}"` : token;
      if (!source.includes('}', at)) throw cutShort();
      throw faultAfter(source.slice(0, at), `${quote(token)} is not valid JSON.`);
    })
    .replace(/[^\S\n ]/g, ' ')
    .trimEnd();
  if (!body.endsWith('}')) throw cutShort();
  try {
    return JSON.parse(body);
  } catch (error) {
    // Engines word this differently, and only some say where.
    const position = /position (\d+)/.exec(String(error))?.[1];
    if (position) throw faultAfter(body.slice(0, Number(position)), 'this is not valid JSON.');
    throw new InputError(`This is not valid JSON. ${(error as Error).message.replace(/\s+/g, ' ')}`);
  }
}
