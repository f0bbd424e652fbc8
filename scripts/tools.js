// Finds and starts the programs that the tests and the benchmark run.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** Every file on PATH with one of these names, in the order of the names. */
export function onPath(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const suffix = process.platform === 'win32' ? '.exe' : '';
  return names.flatMap((name) => folders.map((folder) => join(folder, name + suffix))).filter(existsSync);
}

/** Undefined means Playwright's own. */
export function findChromium() {
  return process.env.INTERLACE_CHROMIUM || onPath('chromium', 'chromium-browser', 'google-chrome')[0];
}

/** A Python that can import this module. */
export function findPython(module = 'numpy') {
  return onPath('python3', 'python').find(
    (python) => spawnSync(python, ['-c', `import ${module}`]).status === 0,
  );
}

export function findOctave() {
  return onPath('octave-cli')[0];
}

/** How the tests and the benchmark start Chromium: with no GPU, and no traffic of its own. */
export function launchOptions() {
  const args = [
    '--disable-gpu',
    '--disable-quic',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
  ];
  return { executablePath: findChromium(), args };
}

/** Serves the built site on a free port. */
export async function serveSite() {
  const server = spawn(process.execPath, ['dist/lib/cli/main.js', 'serve', '--port', '0']);
  const [address] = /http\S+/.exec(String(await once(server.stdout, 'data')));
  return { address, stop: () => server.kill() };
}
