// What happens to files between one tool and the next.
import fc from 'fast-check';

const utf16 = (text) => Buffer.from(text, 'utf16le');

/** Ways to save a text that must not change what it says. */
export const SAVINGS = {
  'a byte-order mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16': (text) => utf16(`\ufeff${text}`),
  'big-endian UTF-16 with no mark': (text) => utf16(text).swap16(),
  'a legacy code page': (text) => Buffer.from(`# é\n${text}`, 'latin1'),
  'an ArrayBuffer': (text) => new TextEncoder().encode(text).buffer,
  'a view into a larger buffer': (text) => new DataView(new TextEncoder().encode(`\0${text}`).buffer, 1),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  tabs: (text) => text.replace(/(?<=\d) (?=\d)/g, '\t'),
  'blank lines and indents': (text) => text.replaceAll('\n', ' \n\n\u00a0 '),
  'trailing comments': (text) => text.replaceAll('\n', ' # a note, 12\n'),
  'a Markdown fence': (text) => `\`\`\`text\n${text}\`\`\`\n`,
  'a title': (text) => `My rule of 2026\n${text}`,
  'no final newline': (text) => text.trimEnd(),
};

const INSERTIONS = [
  '',
  '0',
  '7',
  '99999999999999999999',
  '-',
  ' ',
  '\n',
  '#',
  '"',
  '{',
  ',',
  'null',
  '[',
  '.5',
];

/** The text after a few small edits. */
export function mutated(text) {
  const edit = fc.tuple(fc.nat(), fc.nat(4), fc.constantFrom(...INSERTIONS));
  const apply = (t, [at, cut, put]) => t.slice(0, at % t.length) + put + t.slice((at % t.length) + cut);
  return fc.array(edit, { minLength: 1, maxLength: 3 }).map((edits) => edits.reduce(apply, text));
}
