// Apart from support.ts, which needs Vitest, so that the browser tests can read these too.
import { readFileSync } from 'node:fs';

export const reference = (name) =>
  JSON.parse(readFileSync(new URL(`reference/${name}`, import.meta.url), 'utf8'));

/** The first column of the paper's tables that has these values, such as its table, net and s. */
export const paperColumn = (wanted) =>
  reference('paper-tables.json').columns.find((column) =>
    Object.entries(wanted).every(([key, value]) => column[key] === value),
  );
