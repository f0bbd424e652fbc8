// Runs the commands that it is given at the same time, each to its end, and fails if any of them does.
import { spawn } from 'node:child_process';
import { once } from 'node:events';

async function run(command) {
  const [status] = await once(spawn(command, { stdio: 'inherit', shell: true }), 'exit');
  if (status === 0) return;
  console.error(`Failed: ${command}`);
  process.exitCode = 1;
}

await Promise.all(process.argv.slice(2).map(run));
