// The two promises to users: what ran against release 03d00c2 gives the same results, and what it stored opens.
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { findPython } from '../../scripts/tools.js';
import * as library from '../../src/index.ts';
import { interlace, ROOT, run, scratchFolder } from '../support.ts';
import { CALLS, COMMANDS, FILES, plainData } from './cases.js';

const FOLDER = join(ROOT, 'test/release/files');
const RESULTS = JSON.parse(readFileSync(join(FOLDER, '../results.json'), 'utf8'));
const file = (name) => readFileSync(join(FOLDER, name));

const isComment = (line) => /^(#|\/\/)/.test(line);

/** Output may say more than it did, in a new key of JSON or a new comment. All that it said, it still says. */
function expectSameOutput(actual, released) {
  if (released.startsWith('{')) {
    const { conventions = '', ...data } = JSON.parse(released);
    expect(JSON.parse(actual)).toMatchObject(data);
    expect(JSON.parse(actual).conventions ?? '').toContain(conventions);
    return;
  }
  const lines = actual.split('\n');
  const releasedLines = released.split('\n');
  expect(lines.filter((line) => !isComment(line))).toEqual(releasedLines.filter((line) => !isComment(line)));
  expect(lines).toEqual(expect.arrayContaining(releasedLines.filter(isComment)));
}

function output(line) {
  const { status, stdout, stderr } = interlace(line, { cwd: FOLDER });
  expect(status, stderr).toBe(0);
  return stdout;
}

test.each(FILES.filter(([name]) => !name.endsWith('.python')))('%s is written as it was', (name, line) => {
  expectSameOutput(output(line), String(file(name)));
});

test.each(COMMANDS)('interlace %s', (line) => {
  expectSameOutput(output(line), RESULTS[line]);
});

test.each(Object.keys(CALLS))('the library: %s', async (name) => {
  const result = plainData(await CALLS[name](library, file));
  expect({ result }).toMatchObject({ result: RESULTS[name] });
});

test('a script that imports the Python program gets the same values from a new one', (context) => {
  const python = findPython();
  if (!python) context.skip('nothing here runs Python with NumPy');
  const cwd = scratchFolder();
  const [, line] = FILES.find(([name]) => name === 'rule.python');
  copyFileSync(join(FOLDER, 'rule.python'), join(cwd, 'released.py'));
  writeFileSync(join(cwd, 'current.py'), output(line));
  const printed = (module) => {
    const values = 'r.points().tolist(), r.points(3).tolist(), r.points(m=6).tolist(), r.COLUMNS.tolist()';
    const script = `import ${module} as r; print(${values}, r.S, r.D, callable(r.qmcpy_sampler))`;
    const { status, stdout, stderr } = run(python, ['-c', script], { cwd });
    expect(status, stderr).toBe(0);
    return stdout;
  };
  expect(printed('current')).toBe(printed('released'));
});
