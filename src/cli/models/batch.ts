// One run of a command: points go in, and lines of numbers come out.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { InputError } from '../../errors.ts';
import { startCommand } from './process.ts';

/** Fortran writes its exponent with a D. There is no comma, which could be a decimal one or a separator. */
const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[ed][+-]?\d+)?$/i;
const INFINITE = /^[+-]?inf(?:inity)?$/i;
const UNDEFINED = /^[+-]?(?:nan(?:\(\w*\))?|na)$/i;

const MAX_LINE_LENGTH = 2 ** 24;
const KEPT_ERROR_TEXT = 2 ** 13;
/** Once the outcome is known, the last of the output and of the error text gets this long to arrive. */
const LINGER_MS = 500;

export function parseLine(line: string): number[] | undefined {
  const values: number[] = [];
  for (const word of line.split(/\s+/)) {
    if (NUMBER.test(word)) values.push(Number(word.replace(/d/i, 'e')));
    else if (INFINITE.test(word)) values.push(word.startsWith('-') ? -Infinity : Infinity);
    else if (UNDEFINED.test(word)) values.push(NaN);
    else return undefined;
  }
  return values;
}

export interface Batch {
  command: string;
  /** One line for each point. */
  input: string[];
  /** How long it may go on after its last value, given how long the values took. */
  exitSeconds(seconds: number): number;
  /** Called with the lines so far, whenever there are more. */
  onLines?(lines: number[][]): void;
  signal: AbortSignal;
}

export interface Outcome {
  /** Its lines of numbers, up to `stray`. */
  lines: number[][];
  /** The first line that holds anything but numbers, or that is one too many. */
  stray?: string;
  /** Its exit status, or the signal that ended it. There is none if we had to stop it. */
  status?: number | string;
  errorText: string;
  seconds: number;
}

/** Runs the command once. When this settles, none of its processes is left. */
export async function runBatch({ command, input, exitSeconds, onLines, signal }: Batch): Promise<Outcome> {
  signal.throwIfAborted();
  const start = performance.now();
  const elapsed = (): number => (performance.now() - start) / 1000;
  const { child, ended, stop } = startCommand(command);
  if (child.pid === undefined) {
    await ended.catch(({ code }: NodeJS.ErrnoException) => {
      throw new InputError(`The system cannot start the command (${code}). Try fewer --jobs.`, 'command');
    });
  }

  const outcome: Outcome = { lines: [], errorText: '', seconds: 0 };
  const { lines } = outcome;
  const timers: NodeJS.Timeout[] = [];
  let unfinished = '';
  let finish: () => void;
  let fail: (error: unknown) => void;
  const finished = new Promise<void>((resolve, reject) => {
    finish = resolve;
    fail = reject;
  });
  const finishIn = (ms: number): void => void timers.push(setTimeout(finish, ms));
  const awaitExit = (): void => finishIn(1000 * exitSeconds(elapsed()));

  function takeLine(line: string): void {
    if (line === '' || outcome.stray !== undefined) return;
    const values = lines.length < input.length && line.length < MAX_LINE_LENGTH && parseLine(line);
    if (!values) {
      outcome.stray = line;
      return finishIn(LINGER_MS);
    }
    lines.push(values);
    if (lines.length === input.length) awaitExit();
  }

  function takeOutput(text: string): void {
    const parts = text.split('\n');
    parts[0] = unfinished + parts[0];
    unfinished = parts[parts.length - 1].length < MAX_LINE_LENGTH ? (parts.pop() ?? '') : '';
    for (const part of parts) takeLine(part.trim());
    try {
      onLines?.(lines);
    } catch (error) {
      fail(error);
    }
  }

  // A turn of the event loop reads what is in the pipe already.
  const onAbort = (): void => void setImmediate(finish);
  signal.addEventListener('abort', onAbort);
  child.stdout.setEncoding('utf8').on('data', takeOutput);
  child.stderr.setEncoding('utf8').on('data', (text: string) => {
    outcome.errorText = (outcome.errorText + text).slice(-KEPT_ERROR_TEXT);
  });
  // Something that it left in the background may hold its output open.
  child.once('exit', () => finishIn(LINGER_MS));
  // A program that stops reading is judged by what it prints.
  child.stdin.on('error', () => undefined).end(input.map((line) => `${line}\n`).join(''));
  if (input.length === 0) awaitExit();

  try {
    await Promise.race([ended, finished.then(nextTurn)]);
    outcome.status = child.exitCode ?? child.signalCode ?? undefined;
    // After any other end, a line with no newline may be half of a number.
    if (outcome.status === 0 && child.stdout.readableEnded) takeLine(unfinished.trim());
    outcome.seconds = elapsed();
  } finally {
    // What a program prints on being stopped is no value.
    child.stdout.off('data', takeOutput).resume();
    signal.removeEventListener('abort', onAbort);
    await stop();
    timers.forEach(clearTimeout);
  }
  signal.throwIfAborted();
  return outcome;
}
