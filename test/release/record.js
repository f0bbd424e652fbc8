// How the fixtures were made: node test/release/record.js <a built checkout of 03d00c2>. They are never made again
// from a later version.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { CALLS, COMMANDS, FILES, plainData } from './cases.js';

const built = resolve(process.argv[2], 'dist/lib');
const folder = new URL('files/', import.meta.url);
const library = await import(pathToFileURL(resolve(built, 'index.js')));
const file = (name) => readFileSync(new URL(name, folder));
const run = (line) =>
  execFileSync(process.execPath, [resolve(built, 'cli/main.js'), ...line.split(' ')], {
    cwd: folder,
    encoding: 'utf8',
  });

for (const [name, command] of FILES) writeFileSync(new URL(name, folder), run(command));

const entries = COMMANDS.map((line) => [line, run(line)]);
for (const [name, call] of Object.entries(CALLS)) entries.push([name, plainData(await call(library, file))]);
const lines = entries.map(([name, result]) => `  ${JSON.stringify(name)}: ${JSON.stringify(result)}`);
writeFileSync(new URL('results.json', import.meta.url), `{\n${lines.join(',\n')}\n}\n`);
