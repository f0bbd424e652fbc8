import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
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
