import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { CLI } from '../../test/support.ts';
import { formatDuration, logReporter } from './progress.ts';

/** What a steady run of this many seconds writes to a log. */
function logOf(seconds) {
  const lines = [];
  const report = logReporter((line) => lines.push(line));
  for (let elapsed = 1; elapsed <= seconds; elapsed++) report(elapsed / seconds, elapsed);
  return lines;
}

test('a short run writes nothing to a log, and a long one a few lines', () => {
  expect(logOf(20)).toEqual([]);
  expect(logOf(100)).toEqual([
    '5% done after 5 seconds, about 95 seconds left.',
    '15% done after 15 seconds, about 85 seconds left.',
    '45% done after 45 seconds, about 55 seconds left.',
  ]);
  expect(logOf(86_400)).toHaveLength(9);
});

test('a duration is given in a unit that suits it', () => {
  expect([150, 9000, 3e5, 1e11].map(formatDuration)).toEqual([
    '3 minutes',
    '3 hours',
    '3 days',
    '3,171 years',
  ]);
});

test.each([
  ['construct --m 22 --s 10000 --moduli 1000 --refine', /^note: This search will take roughly \d+ days/],
  ['integrate sobol --m 24 --replications 100000', /^note: 0% done after .*, about .* left/],
])('%s says how long it will take, off a terminal', async (line, pattern) => {
  const child = spawn(process.execPath, [CLI, ...line.split(' ')]);
  onTestFinished(() => void child.kill());
  expect(String(await once(child.stderr, 'data'))).toMatch(pattern);
});
