import { createHash } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import type { Digests } from './journal-format.ts';

const SCRIPT = /\.(py|r|jl|m|sh|[cm]?js|ts|pl|rb|lua|awk|jar|exe|bat|ps1)$/i;

function digestOf(name: string): string | undefined {
  try {
    const stats = statSync(name);
    // Any other file may be a log, which changes with every run.
    if (!stats.isFile() || !(SCRIPT.test(name) || stats.mode & 0o100)) return undefined;
    return createHash('sha256').update(readFileSync(name)).digest('hex');
  } catch {
    return undefined;
  }
}

/** The scripts and executables that a command names. When one is edited, the same command may be another model. */
export function programFiles(command: string): Digests {
  const quoted = [...command.matchAll(/"([^"]+)"|'([^']+)'/g)].map((match) => match[1] ?? match[2]);
  const digests: Digests = {};
  for (const name of new Set([...command.split(/[\s"'|&;<>()]+/), ...quoted])) {
    const digest = digestOf(name);
    if (digest) digests[name] = digest;
  }
  return digests;
}
