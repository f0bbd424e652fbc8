// A model that keeps every value of another in a file, and asks for none twice.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { InputError, quote, type Warning } from '../../errors.ts';
import { pointName, type Deliver, type Model } from '../../estimate/model.ts';
import { fileError } from '../file-error.ts';
import {
  keyOf,
  lineOf,
  pointOf,
  readJournal,
  type Contents,
  type Entry,
  type Subject,
} from './journal-format.ts';
import { LineFile } from './line-file.ts';
import { rowsOf, type Draft, type OutsideModel } from './outside.ts';
import { programFiles } from './program-files.ts';

/** The longest double in JSON, with its comma; and the most that the lines about one point hold besides. */
const NUMBER_BYTES = 26;
const POINT_BYTES = 128;
/** Room is claimed for this many outputs until the first value has come. */
const ASSUMED_OUTPUTS = 16;
/** How many stored values an edited program has to give again. */
const SPOT_CHECKS = 3;
/** The most entries that a Map can hold. */
const MAX_VALUES = 2 ** 24;

export class Journal implements Model {
  /** How many values it has delivered that the model did not have to work out. */
  recalled = 0;
  private readonly file: LineFile;
  private readonly contents: Contents;
  private readonly isNew: boolean;
  private failure: InputError | undefined;

  constructor(
    private readonly path: string,
    private readonly subject: Subject,
    private readonly model: OutsideModel,
  ) {
    let file: LineFile | undefined;
    try {
      this.file = file = new LineFile(path);
      this.isNew = file.start(1) === '';
      this.contents = readJournal(file, path, subject);
    } catch (error) {
      file?.close();
      throw fileError('write', path, error);
    }
  }

  /** How many values it holds. */
  get size(): number {
    return this.contents.values.size;
  }

  /** Refuses a program that has been edited so that its values differ. Call this before `evaluate`. */
  async check(signal?: AbortSignal): Promise<Warning[]> {
    const { model, s } = this.subject;
    const { values, batches, files: before, warnings } = this.contents;
    const files = 'command' in model ? programFiles(model.command) : {};
    const changed = Object.keys(files).find((name) => files[name] !== before[name]);
    if (changed === undefined) return warnings;

    const keys = [...values.keys()];
    const places = Array.from({ length: SPOT_CHECKS }, (_, i) =>
      Math.floor(((i + 0.5) * keys.length) / SPOT_CHECKS),
    );
    const chosen = keys.length === 0 ? [] : [...new Set(places)].map((place) => keys[place]);
    const points = Float64Array.from(chosen.flatMap(pointOf));
    const edit = `${quote(changed)} has changed since ${this.path} was written`;
    const compare: Deliver = (first, found, outputs) =>
      rowsOf(found, outputs).forEach((y, i) => {
        const stored = values.get(chosen[first + i])?.join(' ');
        if (y.join(' ') === stored) return;
        const difference = `at ${pointName(points, first + i, s)} it gives ${y.join(' ')}, not ${stored}`;
        throw new InputError(
          `${edit}, and is another model: ${difference}. Give --journal a new file.`,
          'journal',
        );
      });
    await this.model.evaluate(points, s, compare, signal);
    const unchecked = chosen.length === 0 ? [...batches.keys()] : [];
    unchecked.forEach((batch) => this.closeBatch(batch));
    this.write([{ files }]);
    if (chosen.length === 0) return warnings;
    const message = `${edit}. It still gives the stored values at the ${chosen.length} points that were tried, so all are used. If the edit changes any value, give --journal a new file.`;
    return [...warnings, { code: 'program-changed', field: 'journal', message }];
  }

  async evaluate(points: Float64Array, s: number, deliver: Deliver, signal?: AbortSignal): Promise<void> {
    // A run that has all it needs here must still notice Ctrl-C.
    await nextTurn();
    signal?.throwIfAborted();
    if (this.failure) throw this.failure;
    const { values, batches } = this.contents;
    const keys = Array.from({ length: points.length / s }, (_, i) =>
      keyOf(points.subarray(i * s, (i + 1) * s)),
    );
    const deliverStored = (indices: number[]): number[] =>
      indices.filter((i) => {
        const y = values.get(keys[i]);
        if (!y) return true;
        this.recalled++;
        deliver(i, Float64Array.from(y), y.length);
        return false;
      });
    const compute = (indices: number[]): Promise<void> => this.compute(points, indices, deliver, signal);

    const missing = deliverStored([...keys.keys()]);
    const answered = new Set(
      [...batches.values()].flatMap((open) => open.points.slice(0, open.lines.length).map(keyOf)),
    );
    // A point that is asked for twice waits for its own value.
    const lastOf = new Map(missing.map((i) => [keys[i], i]));
    const waits = (i: number): boolean => answered.has(keys[i]) || lastOf.get(keys[i]) !== i;
    await compute(missing.filter((i) => !waits(i)));
    this.settleBatches();
    await compute(deliverStored(missing.filter(waits)));
  }

  /**
   * The lines of a batch that was cut short are out of step if the program had dropped one. The last of them is then
   * the value of a point that seemed unanswered. So once those points are known, the lines stand if it is not.
   */
  private settleBatches(): void {
    const { values, batches } = this.contents;
    // A later batch may hold the rest of an earlier one.
    for (const [batch, { points, lines }] of [...batches].reverse()) {
      const rest = points.slice(lines.length).map((x) => values.get(keyOf(x))?.join());
      if (rest.includes(undefined)) continue;
      if (!rest.includes(lines.at(-1)?.join())) this.store(points, lines);
      this.closeBatch(batch);
    }
  }

  private async compute(
    all: Float64Array,
    indices: number[],
    deliver: Deliver,
    signal?: AbortSignal,
  ): Promise<void> {
    if (indices.length === 0) return;
    const { s } = this.subject;
    const points = new Float64Array(indices.length * s);
    indices.forEach((index, i) => points.set(all.subarray(index * s, (index + 1) * s), i * s));
    this.reserve(indices.length);
    const keep: Deliver = (first, values, outputs) => {
      const ys = rowsOf(values, outputs);
      this.store(rowsOf(points.subarray(first * s, (first + ys.length) * s), s), ys);
      ys.forEach((_, i) =>
        deliver(indices[first + i], values.subarray(i * outputs, (i + 1) * outputs), outputs),
      );
    };
    await this.model.evaluate(points, s, keep, signal, (batch) => this.hold(batch));
  }

  /** A full disk is found before the work, so that no value comes back with nowhere to go. */
  private reserve(count: number): void {
    if (this.size + count > MAX_VALUES) throw this.fail('A journal can hold at most 2^24 values.');
    const [y] = this.contents.values.values();
    const numbers = this.subject.s + (y?.length ?? ASSUMED_OUTPUTS);
    try {
      // A command's numbers are written twice: in their batch, and once they are known to belong together.
      this.file.reserve(count * (POINT_BYTES + 2 * NUMBER_BYTES * numbers));
    } catch (error) {
      throw this.cannotWrite(
        error,
        ' No value is lost. Make room, or move the journal, and run the command again.',
      );
    }
  }

  private hold(points: Float64Array): Draft {
    const batch = ++this.contents.lastBatch;
    this.write([{ batch, points: rowsOf(points, this.subject.s) }]);
    return { add: (lines) => this.write([{ batch, lines }]), close: () => this.closeBatch(batch) };
  }

  private closeBatch(batch: number): void {
    this.contents.batches.delete(batch);
    this.write([{ batch, closed: true }]);
  }

  /** What is not finite is left out, since the model will be mended and asked again. */
  private store(xs: number[][], ys: number[][]): void {
    const { values } = this.contents;
    const entries: Entry[] = [];
    ys.forEach((y, i) => {
      const key = keyOf(xs[i]);
      if (values.has(key) || !y.every(Number.isFinite)) return;
      values.set(key, y);
      entries.push({ x: xs[i], y });
    });
    this.write(entries);
  }

  /** After one failure, only values are written. The lines of a batch must have no gap. */
  private write(entries: Entry[]): void {
    if (this.failure && !entries.every((entry) => 'y' in entry)) throw this.failure;
    try {
      this.file.append(entries.map(lineOf).join(''));
    } catch (error) {
      // The room that was claimed is no promise on a disk that compresses, or copies on write.
      const unsaved = entries.filter((entry) => 'y' in entry);
      if (unsaved.length > 0) process.stderr.write(unsaved.map(lineOf).join(''));
      throw this.cannotWrite(error, ' Any values that it lacks are printed above, as lines to add to it.');
    }
  }

  private cannotWrite(error: unknown, advice: string): InputError {
    return this.fail((fileError('write', this.path, error, advice) as Error).message);
  }

  private fail(message: string): InputError {
    return (this.failure ??= new InputError(message, 'journal'));
  }

  /** Throws if the journal failed at any time, even where that came after another failure. */
  close(): void {
    try {
      // After a mistyped command, a journal with nothing in it would refuse the right one.
      if (this.isNew && this.size === 0) this.file.remove();
      this.file.close();
    } catch (error) {
      throw this.cannotWrite(error, '');
    }
    if (this.failure) throw this.failure;
  }
}
