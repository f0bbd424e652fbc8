// How far `estimate` is, and its answer so far. It goes by the clock, since a value may be hours in coming.
import { grouped } from '../errors.ts';
import type { Answer } from '../estimate/answer.ts';
import { meanText } from '../estimate/mean-text.ts';
import type { Model } from '../estimate/model.ts';
import { ERASE_LINE, note } from './messages.ts';
import {
  formatDuration,
  LONG_SECONDS,
  MEASURING_SECONDS,
  REDRAW_SECONDS,
  REPORT_SPACING,
} from './progress.ts';

/** However long a run is, its log gets a line this often. */
const MOST_SILENT_SECONDS = 3600;
const SHOWN_OUTPUTS = 3;

export type AnyAnswer = Answer<number | number[]>;

/** Each output's mean with its interval. */
export function meansOf({ estimate, halfWidth }: AnyAnswer): string[] {
  const halfWidths = [halfWidth].flat();
  return [estimate].flat().map((mean, k) => meanText(mean, halfWidths[k]));
}

export interface Progress {
  /** The values that have come, and how many of them were computed in this run. */
  done: number;
  computed: number;
  /** How many the model has been asked for, and the most that it will be. */
  asked: number;
  budget?: number;
  seconds: number;
  /** Since the last value. */
  silentSeconds: number;
  answer?: AnyAnswer;
}

export function progressText({
  done,
  computed,
  asked,
  budget,
  seconds,
  silentSeconds,
  answer,
}: Progress): string {
  const total = budget === undefined ? grouped(asked) : `at most ${grouped(budget)}`;
  let text = `${grouped(done)} of ${total} values${budget === undefined ? ' asked for' : ''}`;
  if (seconds >= MEASURING_SECONDS) text += ` after ${formatDuration(seconds)}`;
  if (silentSeconds > LONG_SECONDS) text += `, none for ${formatDuration(silentSeconds)}`;
  if (budget !== undefined && computed > 0 && seconds >= MEASURING_SECONDS) {
    text += `, up to ${formatDuration((seconds * (budget - done)) / computed)} left`;
  }
  if (!answer) return `${text}.`;
  const means = meansOf(answer);
  return `${text}. So far: ${means.slice(0, SHOWN_OUTPUTS).join(', ')}${means.length > SHOWN_OUTPUTS ? ', …' : ''}`;
}

export class ProgressReport {
  answer: AnyAnswer | undefined;
  private done = 0;
  private asked = 0;
  private readonly start = performance.now();
  private lastValueAt = this.start;
  private nextNote = MEASURING_SECONDS;
  private readonly timer = setInterval(() => this.show(), 1000 * REDRAW_SECONDS);

  /** `recalled` counts the values that came from a journal, which say nothing of the pace. */
  constructor(
    private readonly budget: number | undefined,
    private readonly recalled: () => number,
  ) {}

  /** The model, with its values counted as the run's. */
  counting(model: Model): Model {
    return {
      evaluate: (points, s, deliver, signal) => {
        this.asked = this.done + points.length / s;
        const count: typeof deliver = (first, values, outputs) => {
          this.done += values.length / outputs;
          this.lastValueAt = performance.now();
          deliver(first, values, outputs);
        };
        return model.evaluate(points, s, count, signal);
      },
    };
  }

  private show(): void {
    const now = performance.now();
    const seconds = (now - this.start) / 1000;
    const { done, asked, budget, answer } = this;
    const silentSeconds = (now - this.lastValueAt) / 1000;
    const text = progressText({
      done,
      computed: done - this.recalled(),
      asked,
      budget,
      seconds,
      silentSeconds,
      answer,
    });
    if (process.stderr.isTTY) {
      // A line that wrapped could not be erased.
      process.stderr.write(`${ERASE_LINE}${text.slice(0, (process.stderr.columns || Infinity) - 1)}`);
    } else if (seconds >= this.nextNote) {
      this.nextNote = Math.min(REPORT_SPACING * seconds, seconds + MOST_SILENT_SECONDS);
      note(text);
    }
  }

  stop(): void {
    clearInterval(this.timer);
    if (process.stderr.isTTY) process.stderr.write(ERASE_LINE);
  }
}
