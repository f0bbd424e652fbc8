import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { findOctave, findPython } from '../../scripts/tools.js';
import { parseCsv, run, scratchFolder } from '../../test/support.ts';
import { construct, points, read, standardNet, write } from '../index.ts';

const RUNNERS = {
  python: { command: findPython(), file: 'rule.py', args: ['rule.py'] },
  matlab: {
    command: findOctave(),
    file: 'rule.m',
    args: ['--norc', '--eval', `fputs(stderr, evalc('rule')); printf('%.17g\\n', x')`],
  },
};

describe.each(Object.keys(RUNNERS))('the %s program', (format) => {
  const { command, file, args } = RUNNERS[format];

  test.for([
    { m: 6, s: 3, weights: '1\n0.5\u2028 0.25' },
    { m: 9, s: 2, d: 7 },
    { m: 1, s: 1, d: 1 },
    { base: 3, m: 5, s: 2, d: 8 },
    { base: 7, m: 2, s: 3 },
  ])('makes our points for %o', (settings, context) => {
    if (!command) {
      console.warn(`Skipped: nothing here runs the ${format} program.`);
      context.skip();
    }
    const rule = construct(settings);
    const cwd = scratchFolder();
    writeFileSync(join(cwd, file), write(rule, format).text);
    const { stdout, stderr, status } = run(command, args, { cwd });
    expect(status, stderr).toBe(0);
    const theirs = parseCsv(stdout);
    const ours = points(rule);
    expect(theirs).toHaveLength(ours.length);
    ours.forEach((x, i) => expect(Math.abs(x - theirs[i])).toBeLessThanOrEqual(rule.base === 2 ? 0 : 4e-16));
  });

  test('warns when it is asked for a part of a lattice, and only then', async (context) => {
    if (!command) context.skip(`nothing here runs the ${format} program`);
    const cwd = scratchFolder();
    const complaint = (source, m) => {
      writeFileSync(join(cwd, file), write(source, format).text.replace(/(?<=points\(m=|^m = )5/m, m));
      const { stderr, status } = run(command, args, { cwd });
      expect(status, stderr).toBe(0);
      return stderr;
    };
    expect(complaint(construct({ m: 5 }), 4)).toMatch(/part of a lattice is no rule.*Use m = 5/);
    expect(complaint(construct({ m: 5 }), 5)).not.toMatch(/lattice/);
    expect(complaint(await standardNet('sobol', { m: 5 }), 4)).not.toMatch(/lattice/);
  });
});

test.each([
  ['python', '#'],
  ['julia', '#'],
  ['matlab', '%'],
  ['dnet', '#'],
])("a user's text stays inside one comment in %s", (format, marker) => {
  const file = read(
    JSON.stringify({ ...construct({ m: 3 }), weights: { product: '1\nEVIL\rEVIL\u2028EVIL"""' } }),
  );
  const { text } = write(file, format);
  const lines = text.split(/[\n\r\u2028]/).filter((line) => line.includes('EVIL'));
  expect(lines).toEqual([expect.stringMatching(new RegExp(`^${marker} weights: `))]);
});

test("a dnet file avoids what QMCPy's reader cannot take", () => {
  const { text, warnings } = write(construct({ m: 14, s: 2, d: 4 }), 'dnet');
  expect(text).not.toMatch(/\n\n|\t| {2}|^\d+ \d.*#/m);
  expect(text).toMatch(/^16384 #.*\n53 # rows$/m);
  expect(warnings[0].message).toMatch(/keeps 53 of the 56 digits/);
});
