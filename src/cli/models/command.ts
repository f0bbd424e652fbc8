// A program as a model. Only its place ties a line to a point, so a batch counts once it has ended well, with exactly
// one line for each point.
import { grouped, plural, quote } from '../../errors.ts';
import { ModelError, pointName, type Deliver } from '../../estimate/model.ts';
import { note } from '../messages.ts';
import { formatDuration, LONG_SECONDS } from '../progress.ts';
import { BatchSize } from './batch-size.ts';
import { parseLine, runBatch, type Outcome } from './batch.ts';
import { ownWords, rowsOf, runJobs, type Hold, type OutsideModel } from './outside.ts';

/** A program has this long to exit after its last value, and a tenth of the time that its values took. */
const EXIT_SECONDS = 10;
/** A shell reports a signal as this plus its number. */
const SIGNAL_STATUS = 128;

const ONLY_VALUES =
  'Standard output is for the values alone, with spaces between them. Print anything else to standard error.';

/** One call of `evaluate`, as one job sees it. */
interface Request {
  points: Float64Array;
  s: number;
  deliver: Deliver;
  signal: AbortSignal;
  hold: Hold | undefined;
}

/** What is wrong with a batch: "The command [what] at [where]. [advice]" */
interface Fault {
  what: string;
  advice?: string;
  /** How many lines came before it, if it has a place among them. */
  after?: number;
}

const isFinite = (line: number[]): boolean => line.every(Number.isFinite);
const wasKilled = ({ status = 0 }: Outcome): boolean => typeof status === 'string' || status > SIGNAL_STATUS;

function faultOf(outcome: Outcome, count: number, outputs: number | undefined): Fault | undefined {
  const { lines, stray, status } = outcome;
  const after = lines.length < count ? lines.length : undefined;
  if (stray !== undefined) {
    // Of two lines for one point, the first may be the one at fault.
    const first = count === 1 ? `, after ${lines[0]?.join(' ')},` : '';
    const place = after === undefined ? `as a line too many${first}` : 'in place of numbers';
    return { what: `printed ${quote(stray)} ${place}`, advice: ONLY_VALUES, after };
  }
  if (status === undefined) {
    const advice =
      'It has to exit when its input ends. If it was still at work, then one of its lines is no value, and belongs on standard error.';
    return { what: `printed ${plural(count, 'line')} and then did not exit`, advice };
  }
  if (status !== 0) {
    return {
      what: typeof status === 'string' ? `was ended by ${status}` : `failed with status ${status}`,
      after,
    };
  }
  if (lines.length < count) {
    const what = count === 1 ? 'printed no value' : `printed only ${plural(lines.length, 'line')}`;
    return { what, advice: 'It has to read every line of standard input, and print one line for each.' };
  }
  const expected = outputs ?? lines[0].length;
  const odd = lines.findIndex(({ length }) => length !== expected);
  if (odd < 0) return undefined;
  return { what: `printed ${plural(lines[odd].length, 'value')}, after lines of ${expected},`, after: odd };
}

function failure({ what, advice }: Fault, where: string, { errorText }: Outcome): ModelError {
  const message = `The command ${what} ${where}.${advice ? ` ${advice}` : ''}`;
  return new ModelError(message + ownWords('Its error text', errorText), 'command');
}

export class CommandModel implements OutsideModel {
  private readonly sizes = new BatchSize();
  private outputs: number | undefined;
  private bannerCheck: Promise<void> | undefined;
  private hasNoBanner = false;

  constructor(
    private readonly command: string,
    private readonly jobs = 1,
    private readonly exitSeconds = EXIT_SECONDS,
  ) {}

  evaluate(
    points: Float64Array,
    s: number,
    deliver: Deliver,
    signal?: AbortSignal,
    hold?: Hold,
  ): Promise<void> {
    const { jobs } = this;
    const total = points.length / s;
    let taken = 0;
    return runJobs({ jobs, signal, letsFinish: hold !== undefined }, () => {
      const first = taken;
      const count = Math.min(this.sizes.next, Math.ceil(total / jobs), total - first);
      taken += count;
      if (count === 0) return undefined;
      return (own) => this.run({ points, s, deliver, signal: own, hold }, first, count);
    });
  }

  /** Delivers the values of a batch, or else finds the point at fault and throws. */
  private async run(request: Request, first: number, count: number): Promise<void> {
    const { points, s, signal } = request;
    if (count === 0) return;
    const batch = points.subarray(first * s, (first + count) * s);
    const draft = this.hasNoBanner ? request.hold?.(batch) : undefined;
    let held = 0;
    const outcome = await runBatch({
      command: this.command,
      input: rowsOf(batch, s).map((point) => point.join(' ')),
      exitSeconds: (seconds) => this.exitSeconds + seconds / 10,
      signal,
      onLines: (lines) => {
        const from = held;
        while (held < lines.length && lines[held].length === this.outputs && isFinite(lines[held])) held++;
        if (held > from) draft?.add(lines.slice(from, held));
      },
    });

    const fault = faultOf(outcome, count, this.outputs);
    if (!fault) {
      await this.checkForBanner(request, first, outcome.seconds);
      this.sizes.record(count, outcome.seconds);
      this.deliver(request, first, outcome);
      return draft?.close();
    }

    // The lines before a crash, and those of a program that merely fails to exit, stay in the draft.
    const hangs = outcome.status === undefined && outcome.stray === undefined;
    if (fault.after === undefined && !hangs) draft?.close();
    const name = pointName(points, first, s);
    if (count === 1) throw failure(fault, `at ${name}`, outcome);
    const error = failure(fault, `in a batch of ${grouped(count)} points, from ${name} on`, outcome);
    if (hangs) throw error;

    // Smaller batches throw as soon as they have the one point at fault.
    if (outcome.seconds > LONG_SECONDS) {
      const time = formatDuration(outcome.seconds);
      note(`Looking for the point at fault, which may take ${time} or more. ${error.message}`);
    }
    const split = fault.after ?? Math.floor(count / 2);
    await this.run(request, first + split, 1);
    if (!wasKilled(outcome) || fault.after === undefined) {
      draft?.close();
      await this.run(request, first, split);
    }
    await this.run(request, first + split + 1, count - split - 1);
    throw error;
  }

  private deliver({ points, s, deliver }: Request, first: number, outcome: Outcome): void {
    const { lines } = outcome;
    const outputs = (this.outputs ??= lines[0].length);
    const bad = lines.findIndex((line) => !isFinite(line));
    if (bad < 0) return deliver(first, Float64Array.from(lines.flat()), lines[0].length);
    lines.forEach((line, i) => isFinite(line) && deliver(first + i, Float64Array.from(line), outputs));
    const what = `printed ${lines[bad].find((value) => !Number.isFinite(value))}`;
    throw failure({ what }, `at ${pointName(points, first + bad, s)}`, outcome);
  }

  /**
   * A banner that is a number, together with a dropped line, would keep the count right. So before any value is
   * believed, the command runs once on no points, where a banner stands alone. It is free to fail there.
   */
  private async checkForBanner(
    { points, s, signal }: Request,
    first: number,
    seconds: number,
  ): Promise<void> {
    const check = async (): Promise<void> => {
      const exitSeconds = (): number => this.exitSeconds + 2 * seconds;
      const outcome = await runBatch({ command: this.command, input: [], exitSeconds, signal });
      if (outcome.stray === undefined || !parseLine(outcome.stray)) return;
      const what = `prints ${quote(outcome.stray)} even when it is given no points, so its line may not be the value`;
      throw failure({ what, advice: ONLY_VALUES }, `at ${pointName(points, first, s)}`, outcome);
    };
    try {
      await (this.bannerCheck ??= check());
      this.hasNoBanner = true;
    } catch (error) {
      this.bannerCheck = undefined;
      throw error;
    }
  }
}
