// How the fixtures of a release were made: node test/release/record.js <a built checkout of it> [its folder here]. They
// are never made again from a later version, so no file is overwritten.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { plainData } from './cases.js';

const [checkout, name = '.'] = process.argv.slice(2);
const built = resolve(checkout, 'dist/lib');
const release = new URL(`${name}/`, import.meta.url);
const folder = new URL('files/', release);
const { CALLS, COMMANDS, FILES } = await import(new URL('cases.js', release));
const library = await import(pathToFileURL(resolve(built, 'index.js')));
const file = (path) => readFileSync(new URL(path, folder));
const create = (url, content) => writeFileSync(url, content, { flag: 'wx' });
const run = (line) =>
  execFileSync(process.execPath, [resolve(built, 'cli/main.js'), ...line.split(' ')], { cwd: folder });

for (const [path, command] of FILES) create(new URL(path, folder), run(command));

const entries = COMMANDS.map((line) => [line, String(run(line))]);
for (const [key, call] of Object.entries(CALLS)) entries.push([key, plainData(await call(library, file))]);
const lines = entries.map(([key, result]) => `  ${JSON.stringify(key)}: ${JSON.stringify(result)}`);
create(new URL('results.json', release), `{\n${lines.join(',\n')}\n}\n`);
