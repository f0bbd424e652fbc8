// Builds the library and command line into dist/lib, and the site into dist/site.
import { execFileSync } from 'node:child_process';
import { chmodSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'vite';

rmSync('dist', { recursive: true, force: true });
execFileSync(process.execPath, [createRequire(import.meta.url).resolve('typescript/bin/tsc'), '-p', 'src'], {
  stdio: 'inherit',
});
chmodSync('dist/lib/cli/main.js', 0o755);
await build({ logLevel: 'warn' });
