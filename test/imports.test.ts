// ESLint keeps the folders in order. This keeps the files within them free of circles, types included.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

function importsOf(file) {
  const paths = readFileSync(file, 'utf8').matchAll(/(?:from |import ?\(?)'(\.[^']*\.tsx?)'/g);
  return Array.from(paths, ([, path]) => join(dirname(file), path));
}

function circles(files, next) {
  const found = [];
  const done = new Set();
  function visit(file, path) {
    if (path.includes(file)) found.push([...path.slice(path.indexOf(file)), file].join(' → '));
    else if (!done.has(file)) for (const other of next(file)) visit(other, [...path, file]);
    done.add(file);
  }
  for (const file of files) visit(file, []);
  return found;
}

test('a circle is found, and two ways to one file are none', () => {
  expect(circles(['a'], (file) => ({ a: ['b'], b: ['c'], c: ['b'] })[file])).toEqual(['b → c → b']);
  expect(circles(['a'], (file) => ({ a: ['b', 'c'], b: ['c'], c: [] })[file])).toEqual([]);
  expect(importsOf(join('src', 'options.ts'))).toContain(join('src', 'errors.ts'));
});

test.each(['src', 'app'])('no file of %s imports itself through others', (folder) => {
  const files = readdirSync(folder, { recursive: true }).filter((name) => /\.tsx?$/.test(name));
  expect(files.length).toBeGreaterThan(100);
  expect(
    circles(
      files.map((name) => join(folder, name)),
      importsOf,
    ),
  ).toEqual([]);
});
