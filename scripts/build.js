// Builds the library and command line into dist/lib, and the site into dist/site. With --if-stale it does so only if
// the sources have changed: npm 10 runs `prepare` before every `npx interlace` in the clone.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';

const SOURCES = [
  'app',
  'public',
  'src',
  'index.html',
  'NOTICE.md',
  'package.json',
  'package-lock.json',
  'scripts/build.js',
  'tsconfig.json',
  'vite.config.ts',
];
const STAMP = 'dist/.built-from';
const COMMAND = 'lib/cli/main.js';
const PAGE = 'site/index.html';

function filesIn(path) {
  if (!fs.existsSync(path)) return [];
  if (!fs.statSync(path).isDirectory()) return [path];
  return fs.readdirSync(path).flatMap((name) => filesIn(join(path, name)));
}

function hashOfSources() {
  const hash = createHash('sha256');
  for (const file of SOURCES.flatMap(filesIn).sort()) {
    if (!file.endsWith('.test.ts')) hash.update(`${file}\0`).update(fs.readFileSync(file));
  }
  return hash.digest('hex');
}

function isBuiltFrom(hash) {
  const isWhole = [STAMP, join('dist', COMMAND), join('dist', PAGE)].every((file) => fs.existsSync(file));
  return isWhole && fs.readFileSync(STAMP, 'utf8') === hash;
}

async function buildInto(folder) {
  // `npm pack` and `npx interlace` in a fresh clone get here with nothing installed.
  if (!fs.existsSync('node_modules/vite')) await import('./install.js');
  const tsc = ['node_modules/typescript/bin/tsc', '-p', 'src', '--outDir', join(folder, 'lib')];
  if (spawnSync(process.execPath, tsc, { stdio: 'inherit' }).status !== 0) process.exit(1);
  fs.chmodSync(join(folder, COMMAND), 0o755);
  const { build } = await import('vite');
  await build({ logLevel: 'warn', build: { outDir: resolve(folder, 'site') } });
  fs.copyFileSync('NOTICE.md', join(folder, 'site/NOTICE.txt'));
}

/** File by file, and the page after what it loads, so that a running server always has a whole site. */
function moveToDist(folder) {
  const fresh = new Set(filesIn(folder).map((file) => relative(folder, file)));
  const last = [PAGE, 'site/sw.js'].map((file) => join(file)).filter((file) => fresh.has(file));
  for (const file of [...[...fresh].filter((other) => !last.includes(other)), ...last]) {
    fs.mkdirSync(dirname(join('dist', file)), { recursive: true });
    fs.renameSync(join(folder, file), join('dist', file));
  }
  for (const file of ['dist/lib', 'dist/site'].flatMap(filesIn)) {
    if (!fresh.has(relative('dist', file))) fs.rmSync(file);
  }
}

const hash = hashOfSources();
if (!process.argv.includes('--if-stale') || !isBuiltFrom(hash)) {
  fs.mkdirSync('dist', { recursive: true });
  const folder = fs.mkdtempSync(join('dist', 'building-'));
  process.on('exit', () => fs.rmSync(folder, { recursive: true, force: true }));
  process.on('SIGINT', () => process.exit(130));
  await buildInto(folder);
  moveToDist(folder);
  fs.writeFileSync(STAMP, hash);
}
