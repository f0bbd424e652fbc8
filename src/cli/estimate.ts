// The command `estimate`: it turns the flags into a model, and leaves the rest to the library.
import { availableParallelism } from 'node:os';
import {
  checkEvaluations,
  DEFAULT_EVALUATIONS,
  runEstimation,
  type EstimateOptions,
  type Estimation,
  type ModelSource,
} from '../api/estimate.ts';
import { grouped, InputError } from '../errors.ts';
import type { Model } from '../estimate/model.ts';
import { formatJson } from '../formats/common/json-text.ts';
import { noEffectWarning } from '../options.ts';
import { endingWarnings } from './endings.ts';
import { meansOf, ProgressReport, type AnyAnswer } from './estimate-progress.ts';
import { interruptibly } from './interrupt.ts';
import { memoryLimit } from './memory-limit.ts';
import { note, warn } from './messages.ts';
import { CommandModel } from './models/command.ts';
import type { Subject } from './models/journal-format.ts';
import { Journal } from './models/journal.ts';
import type { OutsideModel } from './models/outside.ts';
import { PrintedDigits } from './models/printed-digits.ts';
import { ThreadedFormula } from './models/threads.ts';
import { connectUmbridge } from './models/umbridge.ts';
import { checkWritable, emitResult } from './output.ts';
import { replaceableFile } from './replace-file.ts';

type Flags = Partial<
  Record<keyof EstimateOptions | 'command' | 'umbridge' | 'model' | 'config' | 'journal' | 'out', string>
>;

function checkModelFlags(flags: Flags): void {
  const { integrand, command, umbridge } = flags;
  if ([integrand, command, umbridge].filter((flag) => flag !== undefined).length !== 1) {
    throw new InputError(
      'Give one model: a formula with --integrand, a program with --command, or a server with --umbridge.',
    );
  }
  if (command?.trim() === '') throw new InputError('--command needs a command to run.');
  for (const key of ['model', 'config'] as const) {
    if (flags[key] !== undefined && umbridge === undefined) warn(noEffectWarning(key, 'without --umbridge'));
  }
}

function checkOutput({ out, journal }: Flags): void {
  checkWritable(out);
  endingWarnings(out, 'json', false).forEach(warn);
  if (out === undefined || out === '-' || !journal) return;
  if (isSameFile(out, journal))
    throw new InputError('--out would replace the journal. Give it another file.');
}

function isSameFile(one: string, other: string): boolean {
  try {
    return replaceableFile(one) !== undefined && replaceableFile(one) === replaceableFile(other);
  } catch {
    // The journal says what is wrong with its path.
    return false;
  }
}

function answerText(answer: AnyAnswer, basis: string): string {
  const means = meansOf(answer);
  const source = `from ${grouped(answer.evaluations)} values`;
  if (means.length === 1) return `${means[0]}, ${basis}, ${source}.`;
  return `${means.length} outputs, ${basis}, ${source}:${means.map((mean) => `\n  ${mean}`).join('')}`;
}

/** The most calls that the run will make, if it has a limit. */
function budgetOf({ evaluations, tolerance, relativeTolerance }: Flags): number | undefined {
  if (evaluations !== undefined) return checkEvaluations(evaluations);
  return tolerance === undefined && relativeTolerance === undefined ? DEFAULT_EVALUATIONS : undefined;
}

export async function runEstimate(flags: Flags): Promise<void> {
  checkModelFlags(flags);
  checkOutput(flags);
  const { command, umbridge, model: name, config, journal: path, out, ...options } = flags;
  let threads: ThreadedFormula | undefined;
  let journal: Journal | undefined;
  const report = new ProgressReport(budgetOf(flags), () => journal?.recalled ?? 0);
  const digits = command === undefined ? undefined : new PrintedDigits();
  const watched = (model: Model): Model => report.counting(digits?.watching(model) ?? model);

  async function run(signal: AbortSignal): Promise<Estimation> {
    const server =
      umbridge === undefined ? undefined : await connectUmbridge({ umbridge, model: name, config }, signal);
    if (server && options.inputs === undefined) options.s ??= String(server.s);

    function modelOf({ own, s, jobs }: Parameters<ModelSource>[0]): [OutsideModel, Subject['model']] {
      if (command !== undefined) return [new CommandModel(command, jobs), { command }];
      if (server) return [server.model(s, jobs), server.identity];
      const integrand = options.integrand!;
      const cores = availableParallelism();
      threads = new ThreadedFormula(
        integrand,
        own!,
        options.jobs === undefined ? cores : Math.min(jobs, cores),
      );
      return [threads, { integrand }];
    }

    const source: ModelSource = async (settled) => {
      const [model, identity] = modelOf(settled);
      if (path === undefined) return watched(model);
      journal = new Journal(path, { model: identity, s: settled.s }, model);
      (await journal.check(signal)).forEach(warn);
      if (journal.size > 0) note(`Going on from the ${grouped(journal.size)} values in ${path}.`);
      return watched(journal);
    };

    const onAnswer = (answer: AnyAnswer): void => void (report.answer = answer);
    try {
      const work = { signal, memoryLimit: memoryLimit(), onWarning: warn, onAnswer };
      return await runEstimation(options, work, source);
    } finally {
      await threads?.close();
      journal?.close();
    }
  }

  function lastWords(): void {
    note(
      report.answer
        ? `Interrupted. So far: ${answerText(report.answer, 'not yet checked')}`
        : 'Interrupted before there was an answer.',
    );
    if (journal?.size) note(`The same command goes on from the ${grouped(journal.size)} values in ${path}.`);
  }

  const { answer, intervals } = await interruptibly(run, lastWords).finally(() => report.stop());
  const rounding = digits?.warnings(intervals) ?? [];
  rounding.forEach(warn);
  await emitResult(formatJson({ ...answer }), out);
  const isInDoubt = rounding.length > 0 || intervals.some(({ doubt }) => doubt);
  console.error(answerText(answer, isInDoubt ? 'in doubt (see the warning)' : 'with 99% confidence'));
}
