// A formula may start with definitions: "a = 2; y[j] = x[j]^a; sum(y[j])".
import { InputError, quote, unlessRefused } from '../errors.ts';
import { LABEL, withoutLabel } from './spelling.ts';

/** Whether the end of a line ends the definition before it. Within any other statement it is only a space. */
function endsDefinition(before: string, after: string): boolean {
  // x[1]<-1 is a comparison.
  const isDefinition = LABEL.exec(before)?.[0].endsWith('=') || withoutLabel(before) !== before;
  if (!isDefinition || /[-+*/^<>=,]$/.test(before.trimEnd()) || /^\s*(?:\.?[*/^]|$)/.test(after))
    return false;
  if (!/^\s*[-+−]/.test(after)) return true;
  throw new InputError(
    `the line ${quote(after.trim().split('\n')[0])} reads two ways. End the line before it with ; or, to continue that one, with the sign.`,
  );
}

/** The same formula or list on one line. A definition that ended with its line gets a semicolon. */
export function onOneLine(text: string): string {
  const flat = (part: string): string => part.trim().replace(/\s+/g, ' ');
  if (!text.includes('\n')) return flat(text);
  // A list need not be a formula that reads one way.
  const statements = unlessRefused(() => splitStatements(text)) ?? [text];
  return statements.map(flat).join('; ');
}

/** The parts between the semicolons and line ends that stand outside brackets. There is at least one. */
export function splitStatements(formula: string): string[] {
  const statements: string[] = [];
  let start = 0;
  let depth = 0;
  // \; is a space in LaTeX.
  for (const { 0: mark, index } of formula.matchAll(/[()[\]{}]|(?<!\\);|\n\s*/g)) {
    if ('([{'.includes(mark)) depth++;
    else if (')]}'.includes(mark)) depth--;
    else if (
      depth === 0 &&
      (mark === ';' || endsDefinition(formula.slice(start, index), formula.slice(index)))
    ) {
      statements.push(formula.slice(start, index));
      start = index + 1;
    }
  }
  const filled = [...statements, formula.slice(start)].filter((statement) => statement.trim() !== '');
  return filled.length > 0 ? filled : [''];
}
