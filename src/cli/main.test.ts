import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { serveSite } from '../../scripts/tools.js';
import { CLI, expectClose, interlace, parseCsv, run, scratchFolder } from '../../test/support.ts';
import { construct, evaluate, integrate, points, standardNet, write } from '../index.ts';

const json = (line, options) => JSON.parse(interlace(line, options).stdout);

test('construct writes the documented JSON, and warnings go to standard error', () => {
  const { stdout, stderr } = interlace('construct --m 4 --s 2');
  expect(stderr).toBe('');
  expect(Object.entries(JSON.parse(stdout)).slice(0, 12)).toEqual(
    Object.entries({
      format: 'interlace-rule',
      version: 1,
      base: 2,
      m: 4,
      s: 2,
      alpha: 2,
      d: 2,
      modulus: 19,
      generatingVector: [1, 10, 8, 12],
      weights: { product: 'j^-2' },
      criterion: 'sobolev',
      bound: expect.closeTo(0.0006913541098049, 15),
    }),
  );
  expect(interlace('construct --m 6 --s 3 --d 3').stderr).toMatch(
    /^warning: The vector repeats.*--no-repeats/,
  );
  expect(interlace('construct --m 6 --s 3 --d 3 --no-repeats').stderr).toBe('');
});

test('moduli on threads give the same bytes as one after another', () => {
  const { stdout, stderr } = interlace('construct --m 15 --s 10 --moduli 64');
  expect(stdout).toBe(write(construct({ m: 15, s: 10, moduli: 64 })).text);
  expect(stderr).toMatch(/64 moduli gave bounds from/);
});

test("a file's settings replace the defaults, and flags override them", () => {
  const cwd = scratchFolder();
  const rule = construct({ base: 3, m: 4, s: 3, alpha: 3, orderWeights: 'k!', noRepeats: true });
  interlace('construct --base 3 --m 4 --s 3 --alpha 3 --order-weights k! --no-repeats --out r.json', { cwd });
  const text = readFileSync(join(cwd, 'r.json'), 'utf8');
  expect(json('evaluate r.json', { cwd }).bound).toBe(rule.bound);
  expect(json('evaluate r.json --alpha 2 --s 2', { cwd }).bound).toBe(evaluate(rule, { alpha: 2, s: 2 }));
  expect(interlace('convert - --format json', { input: text }).stdout).toBe(text);
  expect(parseCsv(interlace('points r.json --start 70 --randomize linear --seed 9', { cwd }).stdout)).toEqual(
    [...points(rule, { start: 70, randomize: 'linear', seed: 9 })],
  );
  expect(json('integrate r.json --replications 5 --integrand x[2]', { cwd })).toEqual(
    integrate(rule, { replications: 5, integrand: 'x[2]' }),
  );
});

test('sobol is a net like any other', async () => {
  expectClose(json('evaluate sobol-2003 --m 15 --s 1').bound, 2.247399290673e-18);
  const components = interlace('convert sobol --m 5 --s 4 --d 1 --format dnet').stdout;
  expect(parseCsv(interlace('points - --d 2', { input: components }).stdout)).toEqual([
    ...points(await standardNet('sobol', { m: 5, s: 2 })),
  ]);
});

test.each([
  ['construct --m 4 --modulus 17', /reducible/],
  ['construct --weights -1', /negative/],
  ['construct --m 24 --s 2000 --weights 1', /passes 1e308/],
  ['construct --m 24 --s 99 --order-weights k!', /memory/],
  ['construct --m 24 --s 9999 --format xml', /format must be one of/],
  ['construct --base 3 --m 15 --s 9999 --format ssj', /base 2 only/],
  ['construct --m 24 --s 9999 --out no/such/folder', /Cannot write/],
  ['construct --dimension 3', /unknown option/],
  ['constrct', /unknown command/],
  ['evaluate', /missing required argument/],
  ['evaluate missing.txt', /Cannot read missing.txt: there is no such file/],
  ['evaluate .', /folder/],
  ['evaluate sobol --m 30', /at most 24.*--m 24 or less/],
  ['evaluate Sobol', /no such file.*built-in nets are sobol/],
  ['evaluate bare.txt', /--bit-order lsb/],
  ['points sobol --base 3', /only in base 2/],
  ['points sobol --start 1024', /past the end/],
  ['points sobol --randomize owen', /one of none, shift/],
  ['integrate sobol --integrand log(x[1]) --randomize none', /point 0.*--randomize shift/],
  ['convert sobol --format plattice', /Only a whole polynomial lattice/],
  ['serve --port http', /port must be/],
])('%s exits 2 with its cause', (line, pattern) => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'bare.txt'), '5 6 3\n');
  const { status, stdout, stderr } = interlace(line, { cwd });
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(pattern);
  expect(stderr).not.toMatch(/\n\s+at /);
});

test.runIf(process.platform === 'linux')('under a cap on memory, work that would pass it is refused', () => {
  const { status, stderr } = run('sh', [
    '-c',
    `ulimit -d 600000; exec "$0" "$1" construct --m 24`,
    process.execPath,
    CLI,
  ]);
  expect(stderr).toMatch(/needs about .* the limit is \d+ MiB/);
  expect(status).toBe(2);
});

test.runIf(process.platform === 'linux')('so is a file that would pass it', () => {
  const script = `yes 0 | head -c 30000000 | (ulimit -d 600000; exec "$0" "$1" evaluate -)`;
  const { status, stderr } = run('sh', ['-c', script, process.execPath, CLI]);
  expect(stderr).toMatch(/Reading the file needs more memory than the limit of \d+ MiB/);
  expect(status).toBe(2);
});

test('points streams four billion points in a small heap, and ends quietly on a closed pipe', async () => {
  const child = spawn(process.execPath, [
    '--max-old-space-size=32',
    CLI,
    'points',
    'sobol',
    '--d',
    '2',
    '--m',
    '32',
  ]);
  let bytes = 0;
  let stderr = '';
  child.stderr.on('data', (chunk) => (stderr += chunk));
  child.stdout.on('data', (chunk) => {
    bytes += chunk.length;
    if (bytes > 64e6) child.stdout.destroy();
  });
  expect([...(await once(child, 'close')), stderr]).toEqual([0, null, '']);
  expect(bytes).toBeGreaterThan(64e6);
});

test('serve binds to loopback and serves the built site alone', async () => {
  const { address, stop } = await serveSite(CLI);
  onTestFinished(() => void stop());
  const [, port] = /^http:\/\/127\.0\.0\.1:(\d+)\/$/.exec(address);
  const status = async (path) =>
    (await once(get({ host: '127.0.0.1', port, path }), 'response'))[0].resume().statusCode;
  expect(
    await Promise.all(
      ['/', '/?x=1', '/../../package.json', '/%2e%2e/lib/index.js', '/assets', '/%'].map(status),
    ),
  ).toEqual([200, 200, 404, 404, 404, 404]);
  expect(interlace(`serve --port ${port}`).stderr).toMatch(/in use/);
});

test('a test whose server cannot start learns why, and does not wait', async () => {
  await expect(serveSite('no-such-build.js')).rejects.toThrow(/did not start.*no-such-build/s);
});
