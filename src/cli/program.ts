import { readFileSync } from 'node:fs';
import { Command, Option } from 'commander';
import { DEFAULT_EVALUATIONS } from '../api/estimate.ts';
import { CRITERION_NAMES } from '../criterion/criteria.ts';
import { grouped, quote } from '../errors.ts';
import { FORMATS, LISTINGS, READABLE_NAMES } from '../formats/table.ts';
import { LAW_SIGNATURES } from '../points/parse-inputs.ts';
import { RANDOMIZATIONS } from '../points/randomize.ts';
import { STANDARD_NETS } from '../nets/standard.ts';
import { noEffectWarning } from '../options.ts';
import { DEFAULT_SETTINGS, flagName, SETTING_KEYS, type SettingKey } from '../settings.ts';
import {
  runConstruct,
  runConvert,
  runEvaluate,
  runIntegrate,
  runPoints,
  runTailor,
  runWeights,
} from './commands.ts';
import { runEstimate } from './estimate.ts';
import { FILE_FLAGS } from './input.ts';
import { warn } from './messages.ts';
import { DEFAULT_PORT, serve } from './serve.ts';

/** Each setting's placeholder, unless it is a switch, and its help. */
const SETTING_HELP: Record<SettingKey, [placeholder: string, help: string]> = {
  base: ['b', 'a prime below 256'],
  m: ['m', 'the rule has N = base^m points, at most 2^24'],
  s: ['s', 'the dimension, 1 to 10,000'],
  alpha: ['alpha', 'the smoothness, 2 to 8'],
  d: ['d', 'the interlacing factor, 1 to 8'],
  weights: ['text', 'product weights: a formula in j, or a list'],
  orderWeights: ['text', 'order weights: a formula in k, or a list; with --weights, POD'],
  spodWeights: ['text', 'SPOD weights: a formula in j and nu, in place of --weights'],
  subsetWeights: ['text', 'weights by subset, as in "1:1 2:0.5 1,2:0.25"'],
  modulus: ['p', 'an irreducible polynomial of degree m, as 19 or x^4+x+1'],
  criterion: ['name', CRITERION_NAMES.join(', ')],
  method: ['name', 'auto or fft; the result is the same'],
  moduli: ['count', 'try this many moduli and keep the best rule'],
  noRepeats: ['', 'never choose a component twice while others remain'],
  embedded: ['K', 'one rule whose first 2^k points are good for every k from K to m'],
  refine: ['', 'search longer for the first coordinates, for less error'],
};

const OUT_HELP = 'write to a file; - is standard output, the default';

const INPUTS_HELP = 'the law of each coordinate, as in "uniform(1, 2), 3*normal(0, 1)"';
const LAWS_HELP = ['\nLaws:', ...LAW_SIGNATURES].join('\n  ');

const ESTIMATE_EXAMPLES = `
Examples:
  interlace estimate --integrand "exp(x[1] * x[2])" --tolerance 1e-9
  interlace estimate --command "python3 model.py" --inputs "3*uniform(1, 2)" \\
    --evaluations 4096 --jobs 4 --journal model.jsonl`;

/** Points have no comments in which to say this, and an ordinary run stays quiet. */
const POINTS_USAGE = `
Once written, interlaced points may be randomized by a digital shift only. To
scramble them, use --randomize, which does so before it interlaces. The first
b^k points are a rule in a sequence or an embedded rule, not in a plain lattice.`;

/** The other settings are for lattices. `tailor` takes them too, to say why they have no effect. */
const TAILOR_SETTINGS = SETTING_KEYS.filter((key) => /^(m|s|alpha|embedded|refine)$|weights$/i.test(key));

function withSettings(command: Command, listed: readonly SettingKey[] = SETTING_KEYS): Command {
  command.option('--out <file>', OUT_HELP).optionsGroup('Settings:');
  for (const key of SETTING_KEYS) {
    const [placeholder, help] = SETTING_HELP[key];
    const fallback = DEFAULT_SETTINGS[key] ? ` (default: ${DEFAULT_SETTINGS[key]})` : '';
    const option = new Option(`--${flagName(key)}${placeholder && ` <${placeholder}>`}`, help + fallback);
    // Commander would read --no-repeats as the negation of a --repeats.
    option.negate = false;
    command.addOption(option.hideHelp(!listed.includes(key)));
  }
  return command;
}

function withNet(command: Command): Command {
  command
    .argument(
      '<net>',
      `one of ${STANDARD_NETS.join(', ')}; or a file, or - for standard input, in one of these formats: ${READABLE_NAMES}`,
    )
    .option('--digits <k>', 'keep k rows of each matrix before interlacing')
    .addHelpText('after', '\nWhat a file states replaces the defaults, and flags override that.');
  for (const [key, [placeholder, help]] of Object.entries(FILE_FLAGS)) {
    command.addOption(new Option(`--${flagName(key)} <${placeholder}>`, help).helpGroup('Reading a file:'));
  }
  return withSettings(command);
}

function withFormat(command: Command): Command {
  const width = Math.max(...FORMATS.map((format) => format.length));
  const lines = FORMATS.map((format) => `  ${format.padEnd(width)}  ${LISTINGS[format].help}`);
  return command
    .addHelpText('after', ['\nFormats:', ...lines].join('\n'))
    .option('--format <name>', FORMATS.join(', '), 'json')
    .option('--max-digits <k>', 'the most digits in a column of a dnet or col file (default: 53 in base 2)');
}

function withRandomization(command: Command, fallback: string): Command {
  return command
    .option('--randomize <kind>', RANDOMIZATIONS.join(', '), fallback)
    .option('--seed <number>', 'the same seed gives the same points (default: 1)');
}

function withEstimateFlags(command: Command): Command {
  return command
    .option('--seed <number>', 'the same seed gives the same answer (default: 1)')
    .option(
      '--jobs <number>',
      'processes or requests at once (default: 1), or threads for a formula (default: all cores)',
    )
    .option('--journal <file>', 'keep every value here, and go on from those that it has')
    .option('--out <file>', OUT_HELP)
    .optionsGroup('The model, which is one of:')
    .option('--integrand <formula>', 'a formula in x[1] to x[s]')
    .option(
      '--command <command>',
      'a program that reads a point from each line, and prints a line of values for it',
    )
    .option('--umbridge <url>', 'a UM-Bridge server, as in http://localhost:4242')
    .optionsGroup('For a server:')
    .option('--model <name>', 'which of its models, if it has several')
    .option('--config <json>', 'a JSON object to send with each request')
    .optionsGroup('The inputs:')
    .option('--inputs <laws>', `${INPUTS_HELP} (default: the unit cube)`)
    .option('--s <s>', 'how many, unless the laws, the formula or the server settle it')
    .optionsGroup('When to stop:')
    .option(
      '--evaluations <number>',
      `the most calls of the model (default: ${grouped(DEFAULT_EVALUATIONS)}, and with a tolerance no limit)`,
    )
    .option('--tolerance <eps>', 'once the 99% interval of every output is within ±eps')
    .option('--relative-tolerance <share>', 'or within this share of its mean')
    .addHelpText('after', LAWS_HELP)
    .addHelpText('after', ESTIMATE_EXAMPLES);
}

/** Commander keeps the last value of a flag that is given twice. */
function warnOfRepeatedFlags(command: Command): void {
  for (const option of command.options) {
    let earlier: string | undefined;
    command.on(`option:${option.name()}`, (value?: string) => {
      if (earlier !== undefined && earlier !== value) {
        warn(noEffectWarning(option.attributeName(), `as ${quote(earlier)}, since it is given again`));
      }
      earlier = value;
    });
  }
}

export function createProgram(): Command {
  const manifest = JSON.parse(readFileSync(new URL('../../../package.json', import.meta.url), 'utf8')) as {
    version: string;
  };
  const program = new Command('interlace')
    .description('Higher order quasi-Monte Carlo rules: construct, judge and export interlaced digital nets.')
    .version(manifest.version)
    .exitOverride();
  const command = (name: string, description: string): Command =>
    program.command(name).description(description);

  program
    .command('serve', { isDefault: true })
    .description('serve the explorer on 127.0.0.1 (the default command)')
    .option('--port <number>', `0 for any free port (default: ${DEFAULT_PORT}, or a free one)`)
    .option('--open', 'open it in the browser')
    .allowExcessArguments()
    .action((flags: Parameters<typeof serve>[0], { args }: Command) => {
      if (args.length > 0) program.error(`error: unknown command '${args[0]}'. See interlace --help.`);
      return serve(flags);
    });
  withEstimateFlags(
    command('estimate', 'find the mean of a formula, a program or a server, with its error'),
  ).action(runEstimate);
  withSettings(withFormat(command('construct', 'find a rule by CBC search'))).action(runConstruct);
  withSettings(
    withFormat(command('tailor', 'choose every row of a base-2 net, for less error than a lattice')).option(
      '--extend <file>',
      'add points to this tailored net, up to --m; its own stay the first',
    ),
    TAILOR_SETTINGS,
  ).action(runTailor);
  withNet(command('evaluate', 'print the bound B of a net, or another criterion')).action(runEvaluate);
  withNet(
    withRandomization(command('points', 'stream the points'), 'none')
      .option('--format <name>', 'csv, with no header; or npy, for numpy.load', 'csv')
      .option('--order <order>', 'natural (the default), or gray for Gray-code order, as in SciPy')
      .option('--start <index>', 'the first point (default: 0)')
      .option('--count <number>', 'how many (default: all the rest)')
      .option('--inputs <laws>', INPUTS_HELP)
      .addHelpText('after', LAWS_HELP)
      .addHelpText('after', POINTS_USAGE),
  ).action(runPoints);
  withNet(
    withRandomization(command('integrate', 'estimate an integral and its error'), 'shift')
      .option('--integrand <formula>', 'default: 1/(1 + sum(x[j]/j^2))')
      .option('--replications <number>', 'independent randomizations (default: 50)')
      .option('--tolerance <eps>', 'double N until the 99% interval is within eps; --m is then the limit'),
  ).action(runIntegrate);
  command('weights', 'fit product weights to an integrand, for construct --criterion worst-case --weights')
    .option('--integrand <formula>', 'a formula in x[1] to x[s]')
    .option('--s <s>', `the dimension (default: ${DEFAULT_SETTINGS.s})`)
    .option(
      '--samples <number>',
      'each takes 4s + 2 values of the integrand (default: 1024, and fewer past s = 256)',
    )
    .option('--seed <number>', 'the same seed gives the same weights (default: 1)')
    .option('--out <file>', OUT_HELP)
    .action(runWeights);
  withNet(withFormat(command('convert', 'write a net in another format'))).action(runConvert);
  program.commands.forEach(warnOfRepeatedFlags);
  return program;
}
