import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { isRunning, standIn } from '../../test/models.ts';
import { CLI, scratchFolder } from '../../test/support.ts';
import { estimate } from '../index.ts';
import { progressText } from './estimate-progress.ts';
import { runEstimate } from './estimate.ts';

function start(args, cwd?) {
  const child = spawn(process.execPath, [CLI, 'estimate', ...args], { cwd });
  onTestFinished(() => void child.kill('SIGKILL'));
  const ended = Promise.all([text(child.stdout), text(child.stderr), once(child, 'exit')]);
  return {
    child,
    ended: ended.then(([stdout, stderr, [status, signal]]) => ({ stdout, stderr, status, signal })),
  };
}

const asJson = (result) => JSON.parse(JSON.stringify(result));

test('a formula gets the answer of the library, as JSON and for people', async () => {
  const { stdout, stderr } = await start(['--integrand', 'exp(x[1] * x[2])', '--tolerance', '1e-6']).ended;
  expect(JSON.parse(stdout)).toEqual(
    asJson(await estimate({ integrand: 'exp(x[1] * x[2])', tolerance: 1e-6 })),
  );
  expect(stderr).toMatch(/^1\.31790\d+ ± \d\.\de-\d, with 99% confidence, from [\d,]+ values\.\n$/);
});

test('an answer in doubt claims no confidence', async () => {
  const { stderr } = await start(['--integrand', '1/x[1]', '--evaluations', '2e3']).ended;
  expect(stderr).toMatch(/may be infinite.*\n.*, in doubt/);
});

test('a server settles s, and each of its outputs gets an interval', async () => {
  const { umbridge } = await standIn();
  const { stdout, stderr } = await start(['--umbridge', umbridge, '--evaluations', '256', '--jobs', '4'])
    .ended;
  const expected = await estimate(
    { integrand: (x) => [x[0] * x[1], x[2]], s: 3, evaluations: 256 },
    { onWarning: () => {} },
  );
  expect(JSON.parse(stdout)).toEqual(asJson(expected));
  expect(stderr).toMatch(/2 outputs, with 99% confidence.*\n {2}0\.2.* ± .*\n {2}0\.[45].* ± /);
  await expect(runEstimate({ umbridge, inputs: 'uniform(0, 1)' })).rejects.toThrow(
    /s = 3, but --s or --inputs has 1/,
  );
});

test.each([
  [{}, /Give one model/],
  [{ integrand: 'x[1]', command: 'cat' }, /Give one model/],
  [{ command: 'cat' }, /how many inputs/],
  [{ command: ' ', s: '1' }, /needs a command/],
  [{ command: 'cat', s: '2', inputs: 'normal(0, 1)' }, /1 law, but s is 2/],
  [{ command: 'cat', s: '1', jobs: '0' }, /number of jobs must be/],
  [{ command: 'cat', s: '1', journal: 'run.json', out: './run.json' }, /would replace the journal/],
])('%j is refused', (flags, pattern) => expect(runEstimate(flags)).rejects.toThrow(pattern));

describe.skipIf(process.platform === 'win32')('a run that is cut short', () => {
  // It logs each point that it has answered, and stalls in a grandchild when the log has as many as "stall" says.
  const PROGRAM = `
    BEGIN { while ((getline < "log") > 0) n++; getline stall < "stall" }
    n++ == stall + 0 { system("echo $$ > pid~; mv pid~ pid; exec sleep 60") }
    { print >> "log"; fflush("log"); printf "%.17g\\n", 1 / (1 + $1 + $2 * $2); fflush() }`;
  const flags = (tolerance) => [
    '--command',
    'awk -f model.awk',
    '--s',
    '2',
    '--tolerance',
    tolerance,
    '--journal',
    'journal',
  ];

  test('leaves no process, and goes on to the answer of an unbroken run, with no value computed twice', async () => {
    const cwd = scratchFolder();
    writeFileSync(join(cwd, 'model.awk'), PROGRAM);
    const integrand = (x) => 1 / (1 + x[0] + x[1] * x[1]);
    const expected = await estimate({ integrand, s: 2, tolerance: 1e-5 });
    const { evaluations } = await estimate({ integrand, s: 2, tolerance: 3e-5 });

    async function cutShort(stall, signal) {
      writeFileSync(join(cwd, 'stall'), `${stall}\n`);
      const { child, ended } = start(flags('3e-5'), cwd);
      await vi.waitUntil(() => existsSync(join(cwd, 'pid')), 60_000);
      const pid = readFileSync(join(cwd, 'pid'), 'utf8');
      rmSync(join(cwd, 'pid'));
      const last = readFileSync(join(cwd, 'log'), 'utf8').trim().split('\n').at(-1).split(' ').map(Number);
      await vi.waitUntil(
        () => readFileSync(join(cwd, 'journal'), 'utf8').includes(`[${integrand(last)}]`),
        60_000,
      );
      child.kill(signal);
      const outcome = await ended;
      expect(outcome).toMatchObject({ signal, stdout: '' });
      await vi.waitUntil(() => !isRunning(pid), 20_000);
      return outcome.stderr;
    }

    await cutShort(Math.floor(evaluations / 3), 'SIGKILL');
    expect(await cutShort(Math.floor(0.9 * evaluations), 'SIGINT')).toMatch(
      /Interrupted. So far: 0\.5\d+ ± .*\n.*goes on from/,
    );
    writeFileSync(join(cwd, 'stall'), '-1\n');
    const { stdout } = await start([...flags('1e-5'), '--jobs', '2'], cwd).ended;
    expect(JSON.parse(stdout)).toEqual(asJson(expected));
    const computed = readFileSync(join(cwd, 'log'), 'utf8').trim().split('\n');
    expect(computed.length).toBeGreaterThan(evaluations);
    expect(new Set(computed).size).toBe(computed.length);
  });
});

test('progress has the count, the time left at the pace of this run, a silence and the answer so far', () => {
  const early = { done: 10, computed: 10, asked: 64, seconds: 1, silentSeconds: 0 };
  expect(progressText(early)).toBe('10 of 64 values asked for.');
  const answer = { estimate: 1.23456, halfWidth: 0.01, evaluations: 512 };
  expect(
    progressText({
      ...early,
      done: 1096,
      computed: 100,
      budget: 4096,
      seconds: 600,
      silentSeconds: 180,
      answer,
    }),
  ).toBe(
    '1,096 of at most 4,096 values after 10 minutes, none for 3 minutes, up to 5 hours left. So far: 1.235 ± 0.010',
  );
});
