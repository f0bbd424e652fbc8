// One search in a process of its own, so that the peak memory is the search's. The argument is its settings, as JSON.
import { existsSync, readFileSync } from 'node:fs';
import { construct } from '../src/index.ts';
import { seconds } from './measure.ts';

export interface Usage {
  time: number;
  megabytes: number;
}

/** Linux starts a child's maxRSS at its parent's size, so there the peak is read from /proc. */
function peakKibibytes(): number {
  const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : '';
  return Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS);
}

// The first runs are spent compiling.
for (let i = 0; i < 3; i++) construct({ m: 12, s: 20 });
const time = seconds(() => construct(JSON.parse(process.argv[2])));
const usage: Usage = { time, megabytes: peakKibibytes() * 1024e-6 };
console.log(JSON.stringify(usage));
