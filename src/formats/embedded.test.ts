import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { findPython } from '../../scripts/tools.js';
import { latticeComponent } from '../../test/oracle.ts';
import { interlace, parseCsv, run, scratchFolder } from '../../test/support.ts';
import { construct, evaluate, points, read, write } from '../index.ts';

const rule = construct({ m: 8, embedded: 3, s: 3, criterion: 'worst-case' });

function warningsOf(action) {
  const warnings = [];
  action({ onWarning: (warning) => warnings.push(warning) });
  return warnings;
}

const rows = (values) =>
  Array.from({ length: values.length / 3 }, (_, n) => String(values.slice(3 * n, 3 * n + 3)));

test('the first 2^k points are the lattice (x^k, q mod x^k)', () => {
  for (let k = 3; k <= 8; k++) {
    const components = rule.generatingVector.map((q) => latticeComponent(2, k, 2 ** k, q % 2 ** k));
    const coordinate = (n, j) =>
      components[2 * j][n].reduce(
        (x, digit, a) => x + (2 * digit + components[2 * j + 1][n][a]) / 4 ** (a + 1),
        0,
      );
    const level = components[0].map((_, n) => String([0, 1, 2].map((j) => coordinate(n, j))));
    expect(rows(points(rule, { count: 2 ** k })).sort()).toEqual(level.sort());
    expect(points(rule, { m: k })).toEqual(points(rule, { count: 2 ** k }));
  }
});

test.each(['json', 'plattice', 'dnet', 'dnet-components', 'ssj'])(
  '%s says so, and keeps the order',
  (format) => {
    const { text } = write(rule, format);
    expect(text).toMatch(/good rule.* for every k from 3 to 8/);
    for (const file of [read(text), read(write(read(text), 'json').text)]) {
      expect(file.settings.embedded).toBe(3);
      expect(points(file)).toEqual(points(rule));
      expect(evaluate(file, { m: 5 }) / evaluate(rule, { m: 5 })).toBeCloseTo(1, 12);
      expect(warningsOf((work) => points(file, { count: 32 }, work))).toEqual([]);
      expect(warningsOf((work) => points(file, { m: 2 }, work))[0].code).toBe('below-embedded-levels');
    }
  },
);

test('plattice says where the levels are in the natural order, in which other tools list it', () => {
  const { text } = write(rule, 'plattice');
  expect(text).toContain('take every 2^(8-k)-th point, or use the dnet export');
  expect(text).not.toContain('first 2^k');
  const natural = rows(points(read(text.replace(/#.*/g, '')), { d: 2 }));
  for (let k = 3; k <= 8; k++) {
    const level = natural.filter((_, n) => n % 2 ** (8 - k) === 0);
    expect(level.sort()).toEqual(rows(points(rule, { m: k })).sort());
  }
});

test('a parsed rule file is embedded too', () => {
  expect(points(JSON.parse(write(rule).text))).toEqual(points(rule));
});

test('the Python program gives each level, with no warning', (context) => {
  const python = findPython();
  if (!python) context.skip('nothing here runs Python with NumPy');
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'rule.py'), write(rule, 'python').text);
  const script = 'import rule; print(*rule.points(5).ravel(), sep=",")';
  const { stdout, stderr } = run(python, ['-c', script], { cwd });
  expect([parseCsv(stdout), stderr]).toEqual([[...points(rule, { m: 5 })], '']);
});

test('another tool’s lattice with the modulus x^m takes the embedded order on request', () => {
  const plain = read(`# plattice\n2\n6\n8\n256\n${rule.generatingVector.join('\n')}\n`);
  expect(points(plain, { d: 2, embedded: 3 })).toEqual(points(rule));
  expect(warningsOf((work) => points(construct({ m: 4 }), { embedded: 2 }, work))[0].field).toBe('embedded');
});

test('the warning about a part of a lattice offers an embedded rule', () => {
  const input = interlace('construct --m 8 --s 2').stdout;
  expect(interlace('points - --m 5', { input }).stderr).toMatch(/--embedded 5/);
});
