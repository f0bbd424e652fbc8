// Finds and starts the programs that the tests and the benchmark run.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { text } from 'node:stream/consumers';

/** Every file on PATH with one of these names, in the order of the names. */
export function onPath(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const suffix = process.platform === 'win32' ? '.exe' : '';
  return names.flatMap((name) => folders.map((folder) => join(folder, name + suffix))).filter(existsSync);
}

/** Undefined means Playwright's own. The headless shell comes first: it opens a page in two thirds of the time. */
export function findChromium() {
  const names = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome'];
  return process.env.INTERLACE_CHROMIUM || onPath(...names)[0];
}

const pythons = {};

/** A Python that can import this module. One that is found is remembered, since an import takes up to a second. */
export function findPython(module = 'numpy') {
  const canImport = (python) => spawnSync(python, ['-c', `import ${module}`]).status === 0;
  pythons[module] ??= onPath('python3', 'python').find(canImport);
  return pythons[module];
}

export function findOctave() {
  return onPath('octave-cli')[0];
}

/** How the tests and the benchmark start Chromium: with no GPU, no traffic of its own, and no way to another host. */
export function launchOptions() {
  const args = [
    '--disable-gpu',
    '--disable-quic',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    '--no-proxy-server',
    '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  ];
  return { executablePath: findChromium(), args };
}

/** Serves the built site on a free port. */
export async function serveSite(command = 'dist/lib/cli/main.js') {
  const server = spawn(process.execPath, [command, 'serve', '--port', '0']);
  // This event comes with the first output, or else when the server ends without any.
  await once(server.stdout, 'readable');
  const [address] = /http\S+/.exec(server.stdout.read()) ?? [];
  if (!address) throw new Error(`The site's server did not start: ${await text(server.stderr)}`);
  return { address, stop: () => server.kill() };
}
