// Starts a shell command so that it can be ended together with everything that it started.
import { spawn, spawnSync, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';

/** Between SIGTERM and SIGKILL, which gives srun or parallel the time to cancel their own jobs. */
const CLEANUP_SECONDS = 2;

/**
 * Runs its first argument, beside a watcher that waits on descriptor 3. We never write to that pipe, and the system
 * closes it however we end, even by SIGKILL. The watcher then does what `stop` would have done.
 */
const WATCHED = `
( (
  trap '' TERM
  read -r _ <&3
  pkill -TERM -s $$ || kill -TERM 0
  sleep ${CLEANUP_SECONDS}
  pkill -KILL -s $$ || kill -KILL 0
) >/dev/null 2>&1 & )
exec /bin/sh -c "$1" 3<&-`;

const IS_WINDOWS = process.platform === 'win32';

export interface Running {
  child: ChildProcessWithoutNullStreams;
  /** Settles when the command has ended, and nothing holds its output open. */
  ended: Promise<unknown>;
  /** Ends whatever is left of it. This has to be called, also after a clean end. */
  stop(): Promise<void>;
}

function signalGroup(pid: number, signal: 'TERM' | 'KILL'): void {
  try {
    process.kill(-pid, `SIG${signal}`);
  } catch {
    // None of it is left.
  }
}

/** Programs such as timeout and parallel start process groups of their own, but stay in the session. */
function signalSession(pid: number, signal: 'TERM' | 'KILL'): void {
  if (IS_WINDOWS) spawnSync('taskkill', ['/pid', String(pid), '/t', '/f']);
  else if (spawnSync('pkill', [`-${signal}`, '-s', String(pid)]).status !== 0) signalGroup(pid, signal);
}

export function startCommand(command: string): Running {
  // Python would hold its values back until the batch ends, and an interrupt would lose them.
  const env = { PYTHONUNBUFFERED: '1', ...process.env };
  const child = IS_WINDOWS
    ? spawn(command, { env, shell: true, windowsHide: true })
    : (spawn('/bin/sh', ['-c', WATCHED, 'sh', command], {
        env,
        detached: true,
        stdio: ['pipe', 'pipe', 'pipe', 'pipe'],
      }) as ChildProcessWithoutNullStreams);
  const { pid } = child;
  if (pid === undefined) {
    // The system is out of processes or descriptors, and says so in an event.
    const ended = new Promise((_, reject) => child.once('error', reject));
    return { child, ended, stop: () => Promise.resolve() };
  }

  let hasEnded = false;
  const ended = Promise.all([
    new Promise((resolve) => child.once('exit', resolve)),
    new Promise((resolve) => child.stdout.once('close', resolve)),
    new Promise((resolve) => child.stderr.once('close', resolve)),
  ]).then(() => (hasEnded = true));

  const stop = async (): Promise<void> => {
    if (!hasEnded) {
      signalSession(pid, 'TERM');
      await Promise.race([ended, sleep(1000 * CLEANUP_SECONDS, undefined, { ref: false })]);
      signalSession(pid, 'KILL');
    }
    if (!IS_WINDOWS) signalGroup(pid, 'KILL');
    child.stdio.forEach((stream) => stream?.destroy());
  };
  return { child, ended, stop };
}
