#!/usr/bin/env node
import { CommanderError } from 'commander';
import { InputError } from '../errors.ts';
import { choiceLines, withFlags } from './messages.ts';
import { createProgram } from './program.ts';

const BAD_INPUT = 2;

// A reader that has seen enough, such as `head`, is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') console.error(`interlace: Cannot write the output: ${error.message}`);
  process.exit(error.code === 'EPIPE' ? 0 : BAD_INPUT);
});

function explain(error: unknown): string | undefined {
  if (error instanceof InputError) return error.message + choiceLines(error);
  const isOutOfMemory = error instanceof RangeError && /allocation failed/i.test(error.message);
  return isOutOfMemory ? 'The system refused the memory that this needs. Lower m.' : undefined;
}

try {
  await createProgram().parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exit(error.exitCode === 0 ? 0 : BAD_INPUT);
  const message = explain(error);
  if (message === undefined) throw error;
  console.error(`interlace: ${withFlags(message)}`);
  process.exitCode = BAD_INPUT;
}
