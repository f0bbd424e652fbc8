import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { findOctave, findPython } from '../../scripts/tools.js';
import {
  expectClose,
  expectRefusal,
  interlace,
  parseCsv,
  run,
  scratchFolder,
  warningsOf,
} from '../../test/support.ts';
import { evaluate, integrate, points, read, tailor, write } from '../index.ts';
import { FORMATS } from './table.ts';

const settings = { m: 8, s: 3, alpha: 3, weights: '0.5^j' };
const embedded = tailor({ ...settings, embedded: 3 });
const single = tailor(settings);
const codesOf = (action) => warningsOf(action).map(({ code }) => code);

test('e² by the rows is e² by the general operator', () => {
  for (const options of [{}, { m: 5 }, { s: 2, alpha: 2, orderWeights: 'k!' }, { alpha: 5 }]) {
    expectClose(evaluate(embedded, options), evaluate({ ...embedded, tailored: undefined }, options));
  }
});

test.each(['json', 'dnet', 'dnet-components', 'ssj'])(
  '%s keeps the levels, or that there are none',
  (format) => {
    const digits = format === 'ssj' ? 31 : undefined;
    const { text } = write(embedded, format);
    expect(text).toMatch(/first 2\^k points are a good rule for every k from 3 to 8/);
    expect(text).toMatch(/Scrambling destroys the higher order of a tailored net/);
    for (const file of [read(text), read(write(read(text), 'json').text)]) {
      expect(file).toMatchObject({
        tailored: { embedded: 3 },
        settings: { alpha: 3, weights: '0.5^j' },
        warnings: [],
      });
      expect(points(file)).toEqual(points(embedded, { digits }));
      expect(codesOf((work) => points(file, { m: 5 }, work))).toEqual([]);
      expect(codesOf((work) => points(file, { m: 2 }, work))).toEqual(['below-embedded-levels']);
      expect(integrate(file, { tolerance: 1e-4 })).toMatchObject({ converged: true });
      expect(points(tailor({ extend: file, m: 9 }), { count: 256 })).toEqual(points(file));
    }

    const whole = write(single, format).text;
    expect(whole).toMatch(/Use all 2\^8 points: a first part of this tailored net is no rule/);
    expect(read(whole).tailored).toEqual({});
  },
);

test('a level is the first points, and a file of it has the levels up to there', () => {
  expect(points(embedded, { m: 5 })).toEqual(points(embedded, { count: 32 }));
  expect(read(write(embedded, 'json', { m: 5 }).text)).toMatchObject({ m: 5, tailored: { embedded: 3 } });
  expect(points(JSON.parse(write(embedded).text))).toEqual(points(embedded));
});

test('a part of a net that is not embedded is no rule', () => {
  for (const part of [{ m: 5 }, { count: 32 }]) {
    const warnings = warningsOf((work) => points(single, part, work));
    expect(warnings.map(({ code }) => code)).toEqual(['part-of-lattice']);
    expect(warnings[0].message).toMatch(/first 32 of the tailored net's 256 points.*`embedded: 5`/);
  }
  expectRefusal(() => integrate(single, { tolerance: 1e-4 }), /a rule only as a whole/, 'tolerance');
});

test('scrambling gets a warning, whatever the net is judged by', () => {
  const file = read(write(single, 'dnet', { criterion: 'sobolev' }).text);
  for (const randomize of ['scramble', 'linear']) {
    expect(codesOf((work) => points(file, { randomize }, work))).toEqual(['scrambled-worst-case']);
  }
  expect(codesOf((work) => points(file, { randomize: 'shift' }, work))).toEqual([]);
});

test('every format of matrices takes it, and those with no comments keep its points', () => {
  for (const format of FORMATS.filter((name) => name !== 'plattice'))
    expect(write(embedded, format).text).not.toBe('');
  expectRefusal(() => write(embedded, 'plattice'), /Use dnet/, 'format');
  expect(points(read(write(embedded, 'col').text, { bitOrder: 'lsb' }))).toEqual(points(embedded));
});

test('a file that calls another kind of net tailored is refused', () => {
  const text = write(embedded).text.replace('"d": 1', '"d": 3').replace('"s": 3', '"s": 1');
  expectRefusal(() => read(text), /said to be tailored/);
});

test('the Python program gives each level, and warns of a part that is none', (context) => {
  const python = findPython();
  if (!python) context.skip('nothing here runs Python with NumPy');
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'levels.py'), write(embedded, 'python').text);
  writeFileSync(join(cwd, 'single.py'), write(single, 'python').text);
  const script = 'import levels, single; print(*levels.points(5).ravel(), sep=","); single.points(5)';
  const { stdout, stderr } = run(python, ['-c', script], { cwd });
  expect(parseCsv(stdout)).toEqual([...points(embedded, { m: 5 })]);
  expect(stderr.match(/A part of this net is no rule/g)).toHaveLength(1);
});

test('so does the MATLAB script', (context) => {
  const octave = findOctave();
  if (!octave) context.skip('nothing here runs Octave');
  const cwd = scratchFolder();
  const atLevel5 = (net) => write(net, 'matlab').text.replace(/^m = 8;/m, 'm = 5;');
  writeFileSync(join(cwd, 'levels.m'), atLevel5(embedded));
  writeFileSync(join(cwd, 'whole.m'), atLevel5(single));
  const script = `fputs(stderr, evalc('whole; levels')); printf('%.17g\\n', x')`;
  const { stdout, stderr } = run(octave, ['--norc', '--eval', script], { cwd });
  expect(parseCsv(stdout).flat()).toEqual([...points(embedded, { m: 5 })]);
  expect(stderr.match(/A part of this net is no rule/g)).toHaveLength(1);
});

test('the command writes the library’s net, and extends it', () => {
  const first = interlace('tailor --m 8 --s 3 --alpha 3 --weights 0.5^j --embedded 3');
  expect([first.stdout, first.stderr]).toEqual([write(embedded).text, '']);
  const longer = interlace('tailor --extend - --m 9 --d 2 --format dnet', { input: first.stdout });
  expect(longer.stdout).toBe(write(tailor({ extend: embedded, m: 9 }), 'dnet').text);
  expect(longer.stderr).toMatch(/--d has no effect on a tailored net, which is not interlaced/);
});
