// Installs whatever is missing: the npm packages, and with --test-tools a browser, NumPy, SciPy and Octave as well.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { findChromium, findOctave, findPython, onPath } from './tools.js';

const succeeds = (command) => spawnSync(command, { stdio: 'inherit', shell: true }).status === 0;

/** npm leaves out the native packages that do not suit the Node that runs it, so another Node installs afresh. */
function installPackages() {
  const stamp = 'node_modules/.installed-lock';
  const lock = createHash('sha256').update(readFileSync('package-lock.json')).digest('hex');
  const wanted = [lock, process.versions.node, process.platform, process.arch].join(' ');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === wanted) return;
  if (!succeeds('npm ci --include=dev --ignore-scripts')) process.exit(1);
  writeFileSync(stamp, wanted);
}

/** Only as root, or in CI. That sudo would ask for no password is no leave to change someone's system. */
function installDebian(packages) {
  const isRoot = process.getuid?.() === 0;
  const isCi = !['', '0', 'false'].includes(process.env.CI ?? '');
  if (onPath('apt-get').length === 0) return;
  if (!isRoot && !(isCi && spawnSync('sudo', ['-n', 'true']).status === 0)) return;
  const apt = `${isRoot ? '' : 'sudo -n '}env DEBIAN_FRONTEND=noninteractive apt-get -qq`;
  console.log(`Installing ${packages.join(', ')}`);
  succeeds(`${apt} update`);
  // One at a time, so that a package that this system lacks does not stop the others.
  for (const name of packages) succeeds(`${apt} install -y --no-install-recommends ${name} > /dev/null`);
}

function installTestTools() {
  const missing = [
    ...(findChromium() ? [] : ['chromium-headless-shell', 'fonts-dejavu-core']),
    ...(findPython() ? [] : ['python3-numpy']),
    ...(findPython('scipy') ? [] : ['python3-scipy']),
    ...(findOctave() ? [] : ['octave']),
  ];
  if (missing.length > 0) installDebian(missing);
  const absent = [...(findPython() ? [] : ['NumPy']), ...(findOctave() ? [] : ['Octave'])];
  if (absent.length > 0)
    console.log(`The tests that need ${absent.join(' or ')} will be skipped: not installed.`);
  if (findChromium() || succeeds('npx playwright install chromium')) return;
  console.error('No Chromium could be installed. Put one on PATH, or name it in INTERLACE_CHROMIUM.');
  process.exit(1);
}

installPackages();
if (process.argv.includes('--test-tools')) installTestTools();
