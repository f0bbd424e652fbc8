import { describe, expect, test } from 'vitest';
import { interlace } from '../../test/support.ts';
import { exportUsage } from '../api/write.ts';
import { construct, read, standardNet, write } from '../index.ts';
import { FORMATS, WRITERS } from './table.ts';

const rule = construct({ m: 6, s: 2 });

describe.each(FORMATS.filter((format) => !WRITERS[format].isBare))('%s', (format) => {
  const textOf = (source) => write(source, format).text;

  test('says how its points may be randomized', () => {
    const isInterlaced = ['dnet', 'ssj', 'julia', 'matlab'].includes(format);
    expect(textOf(rule)).toContain(isInterlaced ? 'digital shift only' : 'each component before interlacing');
    expect(textOf(construct({ m: 6, s: 2, d: 1 }))).toContain('digital shift, or by scrambling.');
    const worstCase = textOf(construct({ m: 6, s: 2, criterion: 'worst-case' }));
    expect(worstCase).toContain('digital shift, or not at all');
    expect(worstCase).not.toMatch(/or by scrambling|randomize="LMS DS"|any randomize/);
  });

  test('says whether a first part of them is a rule', async () => {
    expect(textOf(rule)).toContain('Use all 2^6 points');
    expect(textOf(construct({ m: 6, s: 2, embedded: 3 }))).toContain('for every k from 3 to 6');
    if (format === 'plattice') return;
    expect(textOf(read(write(rule, 'dnet').text))).toContain('Use all 2^6 points');
    for (const name of ['sobol', 'niederreiter']) {
      expect(textOf(await standardNet(name, { m: 6 }))).toContain('a rule too, for every k up to 6');
    }
    const hammersley = read('# dnet\n2\n2\n8\n3\n1 2 4\n4 2 1');
    expect(textOf(hammersley)).toContain('need not be a rule');
  });
});

test("the dnet formats name QMCPy's arguments", () => {
  expect(write(rule, 'dnet').text).toContain('alpha=1 and randomize="DS"');
  expect(write(rule, 'dnet-components').text).toContain('alpha=2, with any randomize');
});

test('the command line says it for col, which has no comments', () => {
  const { stdout, stderr } = interlace('convert sobol --m 3 --s 1 --format col --max-digits 9');
  expect(stdout).toBe('3 14 50\n');
  expect(stderr).toMatch(/^note: The first 2\^k points are a rule.*digital shift only/);
  expect(stderr).toMatch(/m_max = 3 and t_max = 6\. It scrambles unless you add no_scrambling, so add that/);
});

test("Dakota's t_max is the number of digits that are written", async () => {
  const sobol = await standardNet('sobol', { m: 32, s: 1, d: 3 });
  const advice = (maxDigits) => exportUsage(sobol, 'col', { maxDigits }).at(-1);
  expect(advice(undefined)).toContain('m_max = 32 and t_max = 53.');
  expect(advice('64')).toContain('t_max = 64.');
  expect(advice(96)).toContain('at most 64 digits');
});

test('the help of points says it, since points have no comments either', () => {
  expect(interlace('points --help').stdout).toMatch(/digital shift only[^]*first\sb\^k points are a rule/);
});
