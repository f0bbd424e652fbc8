import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { onPath } from '../scripts/tools.js';
import { blocks, INSTALLED, installTarball, runExample, runPrograms } from './installed.ts';
import { ROOT, scratchFolder } from './support.ts';

const PAGES = readdirSync(join(ROOT, 'docs'), { recursive: true }).filter((name) => name.endsWith('.md'));
const linesOf = (page) => blocks(page, 'sh').flatMap((code) => code.trim().split('\n'));
const needsPython = (line) => line.includes('python3 ');

test('every example of the docs gives what it says, with the installed tarball', { timeout: 600_000 }, () => {
  const cwd = installTarball();
  const commands = PAGES.flatMap(linesOf).filter((line) => !needsPython(line));
  expect(commands.length).toBeGreaterThan(10);
  for (const line of commands) runExample(line, INSTALLED, cwd);
  const programs = PAGES.flatMap((page) => blocks(page, 'js'));
  runPrograms(programs, cwd);
});

test("the guide's Python program gets its mean", (context) => {
  if (onPath('python3').length === 0) context.skip('nothing here runs Python');
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'beam.py'), blocks('guide/integrate.md', 'python')[0]);
  const lines = PAGES.flatMap(linesOf).filter(needsPython);
  expect(lines).toHaveLength(1);
  runExample(lines[0], `node "${join(ROOT, 'dist/lib/cli/main.js')}"`, cwd);
});
