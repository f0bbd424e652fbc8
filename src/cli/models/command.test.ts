import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { countUp, isRunning, squares, valuesOf } from '../../../test/models.ts';
import { scratchFolder } from '../../../test/support.ts';
import { withFlags } from '../messages.ts';
import { BatchSize } from './batch-size.ts';
import { CommandModel } from './command.ts';

/** Squares each whole number, after doing `first` with it. */
const loop = (first = ':') => `while read x; do ${first}; echo $((x * x)); done`;
const at9 = (action) => loop(`if [ $x = 9 ]; then ${action}; fi`);

describe.skipIf(process.platform === 'win32')('a command', () => {
  test.each([1, 3])('gets every digit, in few batches, with %i jobs', async (jobs) => {
    const log = join(scratchFolder(), 'log');
    const points = Float64Array.from({ length: 6000 }, (_, i) => Math.sin(i) * 10 ** ((i % 41) - 20));
    const model = new CommandModel(`echo >> ${log}; cat`, jobs);
    expect(await valuesOf(model, points, 3)).toEqual([...points]);
    expect(readFileSync(log).length).toBeLessThan(10 * jobs);
  });

  test('runs as many processes at once as there are jobs', async () => {
    const folder = scratchFolder();
    const meet = `touch ${folder}/$x; until [ $(ls ${folder} | wc -l) -ge 3 ]; do sleep 0.02; done`;
    expect(await valuesOf(new CommandModel(loop(meet), 3), countUp(3))).toEqual(squares(3));
  });

  test("may print Fortran's numbers, blank lines, CRLF and no last newline, and fail on no points", async () => {
    const model = new CommandModel(
      `read x || { echo none; exit 1; }; printf '\\r\\n  1.5D+02\\t-.25 \\t+3.'`,
    );
    expect(await valuesOf(model, countUp(1))).toEqual([150, -0.25, 3]);
  });

  test.each([
    [
      'fails',
      at9("echo 'no `mesh`' >&2; exit 3"),
      /status 3 at x = \(9\)\.\nIts error text:\n {2}\| no `mesh`$/,
    ],
    ['fails, and loses its buffer', `y=$(${at9('exit 3')}) && echo "$y"`, /status 3 at x = \(9\)/],
    ['prints a value and then fails', at9('echo 0; exit 1'), /status 1 at x = \(9\)/],
    ['owns up at the end', `${at9('bad=1')}; exit $bad`, /status 1 at x = \(9\)/],
    ['is killed in mid-line', at9('printf 8; kill -KILL $$'), /ended by SIGKILL at x = \(9\)/],
    ['does not exist', './no-such-solver', /status 127 at x = \(0\)[^]*not found/],
    ['prints a banner', `echo Solver 2.1; ${loop()}`, /"Solver 2.1" in place of numbers at x = \(0\)/],
    ['prints a number as its banner', `echo 2.1; ${loop()}`, /a line too many, after 2.1, at x = \(0\)/],
    ['prints a last word', `${loop()}; echo Done`, /"Done" as a line too many, after .*, at x = \(0\)/],
    ['prints a number more at one point', at9('echo 7'), /a line too many, .* at x = \(9\)/],
    ['prints a decimal comma', at9('echo 1,5; continue'), /"1,5" in place of numbers at x = \(9\)/],
    ['drops a line', at9('echo skipped >&2; continue'), /no value at x = \(9\)[^]*\| skipped/],
    ['has a banner and drops a line', `echo $$; read header; ${loop()}`, /given no points.* at x = \(0\)/],
    [
      'reads only one line',
      'read x && echo $((x * x))',
      /only 1 line in a batch of 2 points, from x = \(1\)/,
    ],
    ['returns NaN', at9('echo overflow >&2; echo -nan; continue'), /NaN at x = \(9\)[^]*\| overflow/],
    ['returns infinity', at9('echo 1e999; continue'), /Infinity at x = \(9\)/],
    ['adds an output', at9('printf "1 "'), /2 values, after lines of 1, at x = \(9\)/],
    ['hangs on exit', `${loop()}; echo stuck >&2; sleep 60`, /did not exit at x = \(0\)[^]*\| stuck/, 0.2],
    ['prints without end', 'yes 1', /a line too many, after 1, at x = \(0\)/],
  ])('that %s gets a message, and delivers no wrong value', async (_, command, pattern, exitSeconds) => {
    const model = new CommandModel(command, 1, exitSeconds);
    const wrong = [];
    const deliver = (first, values) => wrong.push(...values.filter((y, i) => y !== (first + i) ** 2));
    const error = await model.evaluate(countUp(30), 1, deliver).catch((thrown) => thrown);
    expect(error.name).toBe('InputError');
    expect(withFlags(error.message)).toMatch(pattern);
    expect(wrong).toEqual([]);
  });

  test('can be used again after a failure', async () => {
    const model = new CommandModel(at9('exit 1'), 2);
    await expect(valuesOf(model, countUp(30))).rejects.toThrow('x = (9)');
    expect(await valuesOf(model, countUp(9))).toEqual(squares(9));
  });

  test('leaves nothing in the background', async () => {
    const file = join(scratchFolder(), 'pids');
    const model = new CommandModel(
      `sleep 60 >/dev/null 2>&1 & echo $! >> ${file}; ${loop('sleep 60 & echo $! >> ' + file)}`,
    );
    expect(await valuesOf(model, countUp(1))).toEqual([0]);
    const pids = readFileSync(file, 'utf8').trim().split('\n');
    expect(pids).toHaveLength(3);
    await vi.waitFor(() => expect(pids.filter(isRunning)).toEqual([]));
  });

  test('is ended by an abort, even if it ignores SIGTERM', async () => {
    const file = join(scratchFolder(), 'pid');
    const controller = new AbortController();
    const model = new CommandModel(`trap '' TERM; sleep 60 & echo $! > ${file}~; mv ${file}~ ${file}; wait`);
    const running = valuesOf(model, countUp(1), 1, controller.signal);
    await vi.waitUntil(() => existsSync(file), 20_000);
    controller.abort(new Error('enough'));
    await expect(running).rejects.toThrow('enough');
    await vi.waitFor(() => expect(isRunning(readFileSync(file, 'utf8'))).toBe(false));
  });
});

test.each([
  ['a slow solver', (n) => 0.1 + 3600 * n, 1],
  ['a quick program', (n) => 0.02 + 1e-4 * n, 16_384],
  ['a program that is slow to start', (n) => 30 + n, 256],
  ['a slow solver on 64 machines', (n) => 3600 * Math.ceil(n / 64), 64],
])('the batches of %s settle', (_, seconds, expected) => {
  const sizes = new BatchSize();
  for (let i = 0; i < 20; i++) sizes.record(sizes.next, seconds(sizes.next));
  expect(sizes.next).toBe(expected);
});
