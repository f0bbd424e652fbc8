import { spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { CLI, interlace, run, scratchFolder } from '../../test/support.ts';

const SMALL = 'points sobol --d 1 --m 1 --s 1';
const POINTS = '0\n0.5\n';

/** A folder with a file old.csv in it. */
function folderWithFile() {
  const cwd = scratchFolder();
  const file = join(cwd, 'old.csv');
  fs.writeFileSync(file, 'precious');
  return { cwd, file, text: (name = 'old.csv') => fs.readFileSync(join(cwd, name), 'utf8') };
}

/** Runs a shell script in which `interlace` is the command. */
const shell = (script, cwd) =>
  run('sh', ['-c', `interlace() { "$NODE" "$CLI" "$@"; }; ${script}`], {
    cwd,
    timeout: 60_000,
    env: { ...process.env, NODE: process.execPath, CLI },
  });

test('--out - is standard output', () => {
  const cwd = scratchFolder();
  expect(interlace(`${SMALL} --out -`, { cwd }).stdout).toBe(POINTS);
  expect(fs.readdirSync(cwd)).toEqual([]);
});

test.each([
  ['folder/', /is a folder/],
  ['.', /is a folder/],
  ['old.csv/rule.json', /not a folder|no such file/],
  ['x'.repeat(300), /too long|no such file/],
  ['', /needs the name/],
])('a bad --out (case %#) is found before a search of hours', (out, pattern) => {
  const { cwd } = folderWithFile();
  const { status, stderr } = interlace(['construct', '--m', '24', '--s', '9999', '--out', out], {
    cwd,
    timeout: 60_000,
  });
  expect(stderr).toMatch(pattern);
  expect(status).toBe(2);
  expect(fs.readdirSync(cwd)).toEqual(['old.csv']);
});

describe.skipIf(process.platform === 'win32')('on a POSIX system', () => {
  test.each(['SIGINT', 'SIGTERM', 'SIGHUP'])('%s leaves the old file, and nothing else', async (signal) => {
    const { cwd, text } = folderWithFile();
    const child = spawn(process.execPath, [CLI, ...'points sobol --d 1 --m 32 --out old.csv'.split(' ')], {
      cwd,
    });
    onTestFinished(() => void child.kill('SIGKILL'));
    const sizes = () => fs.readdirSync(cwd).map((name) => fs.statSync(join(cwd, name)).size);
    await vi.waitFor(() => expect(Math.max(...sizes())).toBeGreaterThan(1000), { timeout: 60_000 });
    child.kill(signal);
    expect(await once(child, 'close')).toEqual([null, signal]);
    expect(fs.readdirSync(cwd)).toEqual(['old.csv']);
    expect(text()).toBe('precious');
  });

  test('so does a write that fails half way', () => {
    const { cwd, text } = folderWithFile();
    const { status, stderr } = shell('ulimit -f 8; interlace points sobol --d 1 --m 14 --out old.csv', cwd);
    expect(stderr).toMatch(/Cannot write old.csv: the file would be larger/);
    expect(status).toBe(2);
    expect(fs.readdirSync(cwd)).toEqual(['old.csv']);
    expect(text()).toBe('precious');
  });

  test('the result of a long run is printed if its file then fails', () => {
    const { cwd, text } = folderWithFile();
    fs.writeFileSync(join(cwd, 'late.cjs'), 'process.uptime = () => 3600;');
    const line = 'construct --m 10 --s 200 --format dnet';
    const script = `ulimit -f 1; export NODE_OPTIONS='--require ./late.cjs'; interlace ${line} --out old.csv`;
    const { status, stdout, stderr } = shell(script, cwd);
    expect(stderr).toMatch(/Cannot write old.csv.*standard output instead/);
    expect([status, stdout, text()]).toEqual([2, interlace(line).stdout, 'precious']);
  });

  test('a file keeps its permissions and its owner, and a new one follows the umask', () => {
    const { cwd, file, text } = folderWithFile();
    fs.chmodSync(file, 0o664);
    if (process.getuid() === 0) fs.chownSync(file, 1234, 1234);
    const { mode, uid, gid } = fs.statSync(file);
    shell(`umask 027; interlace ${SMALL} --out old.csv; interlace ${SMALL} --out new.csv`, cwd);
    expect(text()).toBe(POINTS);
    expect(fs.statSync(file)).toMatchObject({ mode, uid, gid });
    expect(fs.statSync(join(cwd, 'new.csv')).mode & 0o777).toBe(0o640);
  });

  test.each([
    ['a symbolic link', 'ln -s old.csv link', 'old.csv'],
    ['a link to a file that is still to be made', 'ln -s new.csv middle; ln -s middle link', 'new.csv'],
    ['a hard link', 'ln old.csv link', 'old.csv'],
  ])('%s is written through', (_, setUp, target) => {
    const { cwd, text } = folderWithFile();
    shell(`${setUp}; interlace ${SMALL} --out link`, cwd);
    expect(text(target)).toBe(POINTS);
    expect(fs.statSync(join(cwd, 'link')).ino).toBe(fs.statSync(join(cwd, target)).ino);
    expect(fs.readdirSync(cwd).filter((name) => name.startsWith('.'))).toEqual([]);
  });

  test('a named pipe, a device and an open descriptor are written to, not replaced', () => {
    const { cwd, file, text } = folderWithFile();
    expect(shell(`mkfifo pipe; interlace ${SMALL} --out pipe & cat pipe; wait`, cwd).stdout).toBe(POINTS);
    expect(shell(`interlace ${SMALL} --out /dev/stdout | cat`, cwd).stdout).toBe(POINTS);
    const { ino } = fs.statSync(file);
    shell(`interlace ${SMALL} --out /dev/stdout > old.csv`, cwd);
    expect(text()).toBe(POINTS);
    expect(fs.statSync(file).ino).toBe(ino);
  });
});
