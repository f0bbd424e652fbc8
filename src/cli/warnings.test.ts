import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { interlace, scratchFolder } from '../../test/support.ts';
import { construct, write } from '../index.ts';

const RULE = write(construct({ m: 6, s: 2 })).text;

function inFolder(line) {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'rule.json'), RULE);
  return interlace(line, { cwd });
}

test.each([
  ['points sobol --d 1 --m 3', '--seed 7', /--seed has no effect.*--randomize shift/],
  ['points rule.json', '--alpha 3', /--alpha has no effect on the points/],
  ['construct --m 6 --s 2', '--max-digits 20', /--max-digits has no effect on the json format/],
  [
    'construct --m 6 --s 2 --spod-weights nu',
    '--weights j^-2',
    /--weights has no effect beside --spod-weights/,
  ],
  ['convert rule.json', '--refine', /--refine has no effect/],
  ['convert rule.json', '--moduli 9', /--moduli has no effect/],
  ['evaluate rule.json', '--bit-order lsb', /--bit-order has no effect/],
  ['evaluate sobol', '--bit-order lsb', /--bit-order has no effect/],
  ['integrate rule.json --randomize none', '--replications 9', /--replications has no effect/],
  ['integrate rule.json --seed 2', '--seed 3 --seed 2', /--seed has no effect as "3"/],
])('%s is quiet, and with %s prints the same and a warning', (line, flags, pattern) => {
  const plain = inFolder(line);
  const flagged = inFolder(`${line} ${flags}`);
  expect(plain).toMatchObject({ status: 0, stderr: '' });
  expect(flagged).toMatchObject({ status: 0, stdout: plain.stdout });
  expect(flagged.stderr).toMatch(pattern);
});

test('half of a lattice gives what it always gave, and a warning', () => {
  const { stdout, stderr } = inFolder('integrate rule.json --m 5 --integrand x[1] --randomize none');
  expect(JSON.parse(stdout).estimate).toBeCloseTo(0.25, 1);
  expect(stderr).toMatch(/^warning: .*first 32 of the lattice's 64 points.*no rule.*\n$/);
});

test.each([
  ['construct --m 6 --s 2 --out rule.py', /rule.py gets the json format.*--format python/],
  ['convert rule.json --out rule.CSV', /interlace points/],
  ['points rule.json --out x.mat', /gets the csv format, though its name suggests mat/],
  ['convert rule.json --format python --out rule.py', /^$/],
  ['convert rule.json --format dnet --out rule.txt', /^$/],
  ['points rule.json --out x.csv', /^$/],
])('%s says whether the name fits the content', (line, pattern) => {
  expect(inFolder(line)).toMatchObject({ status: 0, stderr: expect.stringMatching(pattern) });
});

test('points of a sequence say that they are interlaced, unless that was asked for', () => {
  const asked = interlace('points sobol --m 3 --d 2');
  expect(asked.stderr).toBe('');
  expect(interlace('points sobol --m 3')).toMatchObject({
    stdout: asked.stdout,
    stderr: expect.stringMatching(/^note: .*--d 1/),
  });
});

test('the warning about --count says how to ask for a slice, which is then quiet', () => {
  const { stdout, stderr } = inFolder('points rule.json --count 4');
  expect(stderr).toMatch(/first 4 of the lattice's 64 points.*--start 0/);
  expect(inFolder('points rule.json --count 4 --start 0')).toMatchObject({ stdout, stderr: '' });
});
