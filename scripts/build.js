// Builds the library and command line into dist/lib, and the site into dist/site.
import { execFileSync } from 'node:child_process';
import { chmodSync, copyFileSync, existsSync, rmSync } from 'node:fs';

// `npm pack` in a fresh clone gets here with nothing installed.
if (!existsSync('node_modules/vite')) await import('./install.js');
const { build } = await import('vite');

rmSync('dist', { recursive: true, force: true });
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'src'], {
  stdio: 'inherit',
});
chmodSync('dist/lib/cli/main.js', 0o755);
await build({ logLevel: 'warn' });
copyFileSync('NOTICE.md', 'dist/site/NOTICE.txt');
