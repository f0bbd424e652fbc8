import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { onPath } from '../scripts/tools.js';
import { construct } from '../src/index.ts';
import { ROOT, run, scratchFolder } from './support.ts';

const PAGES = readdirSync(join(ROOT, 'docs'), { recursive: true }).filter((name) => name.endsWith('.md'));
const blocks = (page, language) =>
  [
    ...readFileSync(join(ROOT, 'docs', page), 'utf8').matchAll(
      new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``, 'g'),
    ),
  ].map(([, code]) => code);
const linesOf = (page) => blocks(page, 'sh').flatMap((code) => code.trim().split('\n'));
const needsPython = (line) => line.includes('python3 ');
const INSTALLED = join('node_modules', '.bin', 'interlace');
const promised = (code) => [...code.matchAll(/→ (.*)/g)].map(([, text]) => text);

function succeed(command, cwd) {
  const { status, stdout, stderr } = run(command, [], { cwd, shell: true });
  expect(status, `${command}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

/** cmd.exe knows no comments. And npx, which is tried on its own, takes longer to start than these to run. */
function runExample(line, interlace, cwd) {
  const command = line.replace(/ +# .*/, '').replaceAll('npx interlace', interlace);
  expect(succeed(command, cwd)).toContain(promised(line)[0] ?? '');
}

/** Packs a copy, since packing rebuilds a stale dist that other tests are using, and installs it in a new project. */
function installTarball() {
  const folder = scratchFolder();
  const copy = join(folder, 'copy');
  const project = join(folder, 'project');
  for (const name of readdirSync(ROOT).filter((entry) => !/^(\.|node_modules$|test-results$)/.test(entry))) {
    cpSync(join(ROOT, name), join(copy, name), { recursive: true });
  }
  symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'), 'junction');
  const tarball = succeed('npm pack --silent', copy).trim().split('\n').at(-1);
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
  succeed(`npm install --prefer-offline ../copy/${tarball}`, project);
  return project;
}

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
  'the tarball, installed elsewhere, serves the explorer and runs the examples of the docs',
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
    const commands = [...inReadme, ...PAGES.flatMap(linesOf)].filter((line) => !needsPython(line));
    expect(commands.length).toBeGreaterThan(10);
    for (const line of commands) runExample(line, INSTALLED, cwd);
    const onThreads = JSON.parse(succeed(`${INSTALLED} construct --m 15 --s 10 --moduli 64`, cwd));
    expect(onThreads.bound).toBeLessThan(construct({ m: 15, s: 10 }).bound);

    const programs = PAGES.flatMap((page) => blocks(page, 'js'));
    expect(programs.length).toBeGreaterThan(1);
    programs.forEach((program, i) => {
      for (const ending of ['js', 'ts']) writeFileSync(join(cwd, `example-${i}.${ending}`), program);
      expect(succeed(`node example-${i}.js`, cwd).trim().split('\n')).toEqual(promised(program));
    });
    const typed = programs.map((_, i) => `example-${i}.ts`).join(' ');
    succeed(`"${join(ROOT, 'node_modules/.bin/tsc')}" --strict --noEmit --module nodenext ${typed}`, cwd);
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

test("the guide's Python program gets its mean", (context) => {
  if (onPath('python3').length === 0) context.skip('nothing here runs Python');
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'beam.py'), blocks('guide/integrate.md', 'python')[0]);
  const lines = PAGES.flatMap(linesOf).filter(needsPython);
  expect(lines).toHaveLength(1);
  runExample(lines[0], `node "${join(ROOT, 'dist/lib/cli/main.js')}"`, cwd);
});
