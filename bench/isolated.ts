// One search in a process of its own, so that the peak memory is the search's. The arguments are its name, and
// its settings as JSON.
import { existsSync, readFileSync } from 'node:fs';
import { construct, tailor } from '../src/index.ts';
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

const [name, settings] = process.argv.slice(2);
const search = name === 'tailor' ? tailor : construct;
// The first runs are spent compiling.
for (let i = 0; i < 3; i++) search({ m: 12, s: 20 });
const time = seconds(() => search(JSON.parse(settings)));
const usage: Usage = { time, megabytes: peakKibibytes() * 1024e-6 };
console.log(JSON.stringify(usage));
