import {
  chmodSync,
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ROOT, run, scratchFolder } from './support.ts';

/** A project with our scripts and nothing else. */
function scratchProject() {
  const cwd = scratchFolder();
  for (const name of ['scripts', 'package.json', 'package-lock.json', 'NOTICE.md']) {
    cpSync(join(ROOT, name), join(cwd, name), { recursive: true });
  }
  const write = (path, text) => {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), text);
  };
  /** Runs a script as the given version of Node and the given user. */
  const script = (line, { node = '22.12.0', uid = 1000, env = process.env } = {}) => {
    const pretend = `Object.defineProperty(process.versions, 'node', { value: '${node}' }); process.getuid = () => ${uid};`;
    return run(process.execPath, ['--import', `data:text/javascript,${pretend}`, ...line.split(' ')], {
      cwd,
      env,
    });
  };
  return { cwd, write, script };
}

test('a Node that cannot build is told so', () => {
  const { script } = scratchProject();
  const check = (node) => script('scripts/check-node.js', { node });
  for (const node of ['20.19.0', '22.12.0', '23.0.0', '24.1.0']) expect(check(node).status).toBe(0);
  for (const node of ['18.20.0', '20.18.3', '21.7.0', '22.11.0']) {
    expect(check(node)).toMatchObject({
      status: 1,
      stderr: `Interlace needs Node 20.19 or a later 20.x, or 22.12 or later. This is Node ${node}.\n`,
    });
  }
});

describe.skipIf(process.platform === 'win32')('installing', () => {
  /** The commands that each run gives, to stand-ins that only record them. */
  function installer() {
    const { cwd, write, script } = scratchProject();
    mkdirSync(join(cwd, 'node_modules'));
    for (const name of ['npm', 'npx', 'sudo', 'apt-get']) {
      write(`bin/${name}`, `#!/bin/sh\necho ${name} "$@" >> calls\n`);
      chmodSync(join(cwd, 'bin', name), 0o755);
    }
    symlinkSync('/usr/bin/env', join(cwd, 'bin/env'));
    return (line, { CI = '', ...who } = {}) => {
      write('calls', '');
      const { stdout } = script(line, { ...who, env: { PATH: join(cwd, 'bin'), CI } });
      return { stdout, calls: readFileSync(join(cwd, 'calls'), 'utf8') };
    };
  }

  test('another Node installs afresh, and the same one does not', () => {
    const install = installer();
    expect(install('scripts/install.js').calls).toMatch(/^npm ci/);
    expect(install('scripts/install.js').calls).toBe('');
    expect(install('scripts/install.js', { node: '24.0.0' }).calls).toMatch(/^npm ci/);
  });

  test('system packages are installed only as root or in CI', () => {
    const install = installer();
    const line = 'scripts/install.js --test-tools';
    for (const CI of ['', 'false']) {
      const { calls, stdout } = install(line, { CI });
      expect(calls).not.toMatch(/sudo|apt-get/);
      expect(calls).toMatch(/playwright install chromium/);
      expect(stdout).toMatch(/NumPy or Octave will be skipped/);
    }
    expect(install(line, { uid: 0 }).calls).toMatch(/^apt-get .*chromium[^]*numpy[^]*octave/m);
    expect(install(line, { CI: 'true' }).calls).toMatch(/^sudo -n .*apt-get .*chromium/m);
  });
});

test('a build is repeated only when its sources change, and the old one stands until the new one is whole', () => {
  const { cwd, write, script } = scratchProject();
  symlinkSync(join(ROOT, 'node_modules'), join(cwd, 'node_modules'), 'junction');
  write('src/tsconfig.json', '{ "compilerOptions": { "rootDir": ".", "lib": ["es5"], "types": [] } }');
  write('src/cli/main.ts', 'export const version = 1;');
  write('index.html', '<p>A page</p>');
  const prepare = () => script('scripts/build.js --if-stale').status;
  const built = () => readFileSync(join(cwd, 'dist/lib/cli/main.js'), 'utf8');

  expect(prepare()).toBe(0);
  write('dist/site/left-over.js', '');
  write('rule.json', '{}');
  expect(prepare()).toBe(0);
  expect(existsSync(join(cwd, 'dist/site/left-over.js'))).toBe(true);

  write('src/cli/main.ts', 'export const version: string = 2;');
  expect(prepare()).toBe(1);
  expect(built()).toContain('version = 1');

  write('src/cli/main.ts', 'export const version = 3;');
  expect(prepare()).toBe(0);
  expect(built()).toContain('version = 3');
  expect(readdirSync(join(cwd, 'dist/site')).sort()).toEqual(['NOTICE.txt', 'index.html']);
  expect(readdirSync(join(cwd, 'dist')).sort()).toEqual(['.built-from', 'lib', 'site']);
});
