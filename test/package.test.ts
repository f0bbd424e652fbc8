import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { construct } from '../src/index.ts';
import { blocks, INSTALLED, installTarball, runExample, runPrograms, succeed } from './installed.ts';
import { nonEmpty, ROOT, run } from './support.ts';

/** Runs `npx interlace` until the test ends, and then ends the server together with npx. */
function startServer(cwd) {
  const isWindows = process.platform === 'win32';
  const server = spawn('npx interlace', { cwd, shell: true, detached: !isWindows });
  onTestFinished(() => {
    if (isWindows) run('taskkill', ['/pid', String(server.pid), '/t', '/f']);
    else process.kill(-server.pid);
  });
  return server;
}

test(
  'the tarball, installed elsewhere, serves the explorer and runs the commands of the README',
  { timeout: 600_000 },
  async () => {
    const cwd = installTarball();
    expect(readdirSync(join(cwd, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual([
      'commander',
      'fft.js',
      'interlace-qmc',
      'valibot',
    ]);

    const inReadme = readFileSync(join(ROOT, 'README.md'), 'utf8').match(/(?<=^ {4})npx interlace .*/gm);
    for (const line of nonEmpty(inReadme)) runExample(line, INSTALLED, cwd);
    const onThreads = JSON.parse(succeed(`${INSTALLED} construct --m 15 --s 10 --moduli 64`, cwd));
    expect(onThreads.bound).toBeLessThan(construct({ m: 15, s: 10 }).bound);

    runPrograms(blocks('cli-and-api.md', 'js').slice(0, 1), cwd);
    const exported = succeed(
      `node -e "import('interlace-qmc').then((m) => console.log(String(Object.keys(m))))"`,
      cwd,
    );
    expect(exported.trim()).toBe(
      'InputError,construct,estimate,evaluate,fitWeights,integrate,points,read,standardNet,tailor,write',
    );

    writeFileSync(join(cwd, 'documented.json'), blocks('formats.md', 'json')[0]);
    const documented = JSON.parse(blocks('formats.md', 'json')[0]);
    expect(JSON.parse(succeed('npx interlace convert documented.json', cwd))).toMatchObject(documented);

    const server = startServer(cwd);
    const [address] = /http\S+/.exec(String(await once(server.stdout, 'data')));
    const [, script] = /src="([^"]+\.js)"/.exec(await (await fetch(address)).text());
    expect(await (await fetch(new URL(script, address))).text()).toContain('Export JSON');

    writeFileSync(join(cwd, 'node_modules/interlace-qmc/dist/site/rebuilt.txt'), 'a later build');
    expect(await (await fetch(new URL('rebuilt.txt', address))).text()).toBe('a later build');
  },
);
