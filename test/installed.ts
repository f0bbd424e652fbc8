// The package as a user installs it, and the docs' examples run against it.
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { nonEmpty, ROOT, run, scratchFolder } from './support.ts';

export const blocks = (page, language) =>
  [
    ...readFileSync(join(ROOT, 'docs', page), 'utf8').matchAll(
      new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``, 'g'),
    ),
  ].map(([, code]) => code);
export const INSTALLED = join('node_modules', '.bin', 'interlace');
const promised = (code) => [...code.matchAll(/→ (.*)/g)].map(([, text]) => text);

export function succeed(command, cwd) {
  const { status, stdout, stderr } = run(command, [], { cwd, shell: true });
  expect(status, `${command}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

/** cmd.exe knows no comments. And npx, which is tried on its own, takes longer to start than these to run. */
export function runExample(line, interlace, cwd) {
  const command = line.replace(/ +# .*/, '').replaceAll('npx interlace', interlace);
  expect(succeed(command, cwd)).toContain(promised(line)[0] ?? '');
}

/** Packs a copy, since packing rebuilds a stale dist that other tests are using, and installs it in a new project. */
export function installTarball() {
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

/** Each program prints what it promises, and passes as strict TypeScript. */
export function runPrograms(programs, cwd) {
  nonEmpty(programs).forEach((program, i) => {
    for (const ending of ['js', 'ts']) writeFileSync(join(cwd, `example-${i}.${ending}`), program);
    expect(succeed(`node example-${i}.js`, cwd).trim().split('\n')).toEqual(promised(program));
  });
  const typed = programs.map((_, i) => `example-${i}.ts`).join(' ');
  succeed(`"${join(ROOT, 'node_modules/.bin/tsc')}" --strict --noEmit --module nodenext ${typed}`, cwd);
}
