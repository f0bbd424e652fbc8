// How far a long run is, and how long it has to go: a bar on a terminal, and a few lines anywhere else.
import { grouped } from '../errors.ts';
import { ERASE_LINE, note } from './messages.ts';

/** A run that is expected to take longer than this says so. */
export const LONG_SECONDS = 20;
/** The pace of a run is measured for this long before it is believed. */
export const MEASURING_SECONDS = 5;
/** In a log, each report comes this many times later than the one before, so that a run of days writes ten lines. */
export const REPORT_SPACING = 3;
export const REDRAW_SECONDS = 0.2;
const BAR_WIDTH = 30;

const UNITS = [
  { name: 'years', seconds: 365 * 86_400 },
  { name: 'days', seconds: 86_400 },
  { name: 'hours', seconds: 3600 },
  { name: 'minutes', seconds: 60 },
];

/** A time in the largest unit of which it has at least two. */
export function formatDuration(seconds: number): string {
  const unit = UNITS.find((candidate) => seconds >= 2 * candidate.seconds);
  if (!unit) return `${Math.max(2, Math.round(seconds))} seconds`;
  return `${grouped(Math.round(seconds / unit.seconds))} ${unit.name}`;
}

/** Takes the share of the work that is done, and the seconds that it took. */
type Reporter = (fraction: number, elapsed: number) => void;

const secondsLeft = (fraction: number, elapsed: number): number => (elapsed * (1 - fraction)) / fraction;
const percent = (fraction: number): string => `${Math.floor(100 * fraction)}%`;

function barReporter(): Reporter {
  let next = REDRAW_SECONDS;
  return (fraction, elapsed) => {
    if (elapsed < next) return;
    next = elapsed + REDRAW_SECONDS;
    const bar = '█'.repeat(Math.round(fraction * BAR_WIDTH)).padEnd(BAR_WIDTH, '░');
    const left =
      elapsed < MEASURING_SECONDS ? '' : `, about ${formatDuration(secondsLeft(fraction, elapsed))} left`;
    process.stderr.write(`${ERASE_LINE}${bar} ${percent(fraction)}${left}`);
  };
}

export function logReporter(say: (message: string) => void): Reporter {
  let next = MEASURING_SECONDS;
  return (fraction, elapsed) => {
    const left = secondsLeft(fraction, elapsed);
    if (elapsed < next || left < LONG_SECONDS) return;
    next = REPORT_SPACING * elapsed;
    say(`${percent(fraction)} done after ${formatDuration(elapsed)}, about ${formatDuration(left)} left.`);
  };
}

/** Runs the work, and shows its progress on standard error. */
export async function withProgress<T>(
  work: (onProgress: (fraction: number) => void) => T | Promise<T>,
): Promise<T> {
  const report = process.stderr.isTTY ? barReporter() : logReporter(note);
  const start = performance.now();
  try {
    return await work((fraction) => {
      if (fraction > 0) report(fraction, (performance.now() - start) / 1000);
    });
  } finally {
    if (process.stderr.isTTY) process.stderr.write(ERASE_LINE);
  }
}
