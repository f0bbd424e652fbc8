import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { describe, expect, test } from 'vitest';
import { nonEmpty, ROOT } from './support.ts';

const PAGES = readdirSync(join(ROOT, 'docs'), { recursive: true })
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name.replaceAll(sep, '/')}`);

const read = (page) => readFileSync(join(ROOT, page), 'utf8');

/** As GitHub makes them from headings. */
const anchorsOf = (page) =>
  (read(page).match(/(?<=^#+ ).*/gm) ?? []).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-'),
  );

describe('the docs', () => {
  const texts = ['README.md', 'CONTRIBUTING.md', ...PAGES].map((page) => ({ page, text: read(page) }));

  test('are all linked from the README', () => {
    for (const page of nonEmpty(PAGES)) expect(read('README.md')).toContain(`(${page})`);
  });

  test('have no link to a missing file or heading', () => {
    const links = texts.flatMap(({ page, text }) =>
      [...text.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].map(([, path, anchor]) => ({
        page,
        target: path ? join(dirname(page), path) : page,
        anchor,
      })),
    );
    const isBroken = ({ target, anchor }) =>
      !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
    expect(nonEmpty(links).filter(isBroken)).toEqual([]);
  });

  test('have commands that cmd.exe takes', () => {
    const commands = texts.flatMap(({ page, text }) =>
      (text.match(/^ *np[mx] .*/gm) ?? []).map((command) => ({ page, command })),
    );
    // It knows no single quotes, and drops a ^ outside double ones. Only the docs mark results with comments.
    for (const { page, command } of nonEmpty(commands)) {
      const bare = command.replace(/"[^"]*"/g, '');
      expect(page === 'README.md' ? bare : bare.replace(/ # →.*/, ''), page).not.toMatch(/['^#]/);
    }
  });

  test('say where npx finds our command before they use it', () => {
    const use = /^ *npx interlace/m;
    for (const { page, text } of nonEmpty(texts.filter(({ text }) => use.test(text))))
      expect(text.split(use)[0], page).toMatch(/in\s+the\s+clone/i);
  });
});
