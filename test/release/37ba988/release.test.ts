// The two promises, for what release 37ba988 was the first to offer. Numbers and data are kept, and prose may change.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import * as library from '../../../src/index.ts';
import { interlace, ROOT } from '../../support.ts';
import { plainData } from '../cases.js';
import { CALLS, COMMANDS, FILES } from './cases.js';

const FOLDER = join(ROOT, 'test/release/37ba988/files');
const RESULTS = JSON.parse(readFileSync(join(FOLDER, '../results.json'), 'utf8'));
const file = (name) => readFileSync(join(FOLDER, name));

function output(line) {
  const { status, stdout, stderr } = interlace(line, { cwd: FOLDER, encoding: 'buffer' });
  expect(status, String(stderr)).toBe(0);
  return stdout;
}

/** A line of numbers alone, perhaps in the brackets of a program's matrix, or before a comment. */
const NUMBERS = /^[\s[]*(\d[-\d\s.,e]*?)[\s,;\]]*(?:(?:#|\/\/).*)?$/;
/** A comment that is read back as a setting, such as `# interlacing factor: 2`. */
const SETTING = /^(?:#|\/\/) ([a-z -]+: \S+)$/;

const matchesIn = (text, pattern) => text.split('\n').flatMap((line) => pattern.exec(line)?.slice(1) ?? []);

function expectSameData(actual, released) {
  if (released.startsWith('{')) {
    const data = JSON.parse(released);
    delete data.conventions;
    expect(JSON.parse(actual)).toMatchObject(data);
    return;
  }
  expect(matchesIn(released, NUMBERS)).not.toEqual([]);
  expect(matchesIn(actual, NUMBERS)).toEqual(matchesIn(released, NUMBERS));
  expect(matchesIn(actual, SETTING)).toEqual(expect.arrayContaining(matchesIn(released, SETTING)));
}

test.each(FILES)('%s is written as it was', (name, line) => {
  if (name.endsWith('.npy')) expect(output(line)).toEqual(file(name));
  else expectSameData(String(output(line)), String(file(name)));
});

test.each(COMMANDS)('interlace %s', (line) => {
  expectSameData(String(output(line)), RESULTS[line]);
});

test.each(Object.keys(CALLS))('the library: %s', async (name) => {
  const result = plainData(await CALLS[name](library, file));
  expect({ result }).toMatchObject({ result: RESULTS[name] });
});
