// What a link holds besides the settings. Released keys and their meanings have to keep working: see docs/page.md.
import * as v from 'valibot';
import { DEFAULT_REPLICATIONS, MAX_REPLICATIONS } from '../../src/integration/integrate.ts';
import { DEFAULT_SEED } from '../../src/points/hash.ts';
import { RANDOMIZATIONS, type Randomization } from '../../src/points/randomize.ts';
import { largestM, type Settings } from '../../src/settings.ts';
import { oneOf, onOrOff, wholeNumber } from '../../src/validation.ts';

export const VIEWS = ['explore', 'projections', 'construction', 'integration', 'paper', 'learn'] as const;
export type ViewName = (typeof VIEWS)[number];
export const VIEWS_WITH_NETS: ViewName[] = ['explore', 'projections', 'integration'];

function list<T>(
  item: v.GenericSchema<unknown, T>,
  wanted: string,
  isValid: (items: T[]) => boolean = () => true,
): v.GenericSchema<unknown, T[]> {
  const split = v.transform((text: string): unknown[] => text.split(',').filter(Boolean));
  return v.pipe(
    v.string(),
    split,
    v.check((items) => items.every((x) => v.is(item, x)), wanted),
    v.array(item),
    v.check(isValid, wanted),
  );
}

const decimal = v.pipe(v.string(), v.transform(Number), v.number('a number'));
/** Whole numbers with colons between them. */
const joined = (pattern: RegExp): v.GenericSchema<unknown, number[]> =>
  v.pipe(
    v.string(),
    v.regex(pattern),
    v.transform((text) => text.split(':').map(Number)),
  );
const pick = joined(/^[1-9]\d*:[1-9]\d*$/);
const fixedDigit = joined(/^[12]:[1-9]\d{0,2}:\d{1,3}$/);

const field = <T, Fallback extends T | undefined>(
  schema: v.GenericSchema<unknown, T>,
  fallback: Fallback,
): { schema: v.GenericSchema<unknown, T>; fallback: T | Fallback } => ({ schema, fallback });

export const CHOICES = {
  view: field(oneOf(VIEWS), 'explore'),
  embed: field(onOrOff, false),
  card: field(v.string(), undefined),
  full: field(v.string(), undefined),
  theme: field(oneOf(['light', 'dark']), undefined),
  nets: field(list(v.string(), 'a list of nets'), undefined),
  pins: field(list(v.string(), 'a list of pins'), []),
  seed: field(wholeNumber(0), DEFAULT_SEED),
  x: field(wholeNumber(1), 1),
  y: field(wholeNumber(1), 2),

  measure: field(oneOf(['bound', 'error', 'both']), undefined),

  stage: field(oneOf(['interlaced', 'components']), 'interlaced'),
  randomize: field(oneOf(RANDOMIZATIONS), 'none'),
  random: field(onOrOff, false),
  boxes: field(
    list(wholeNumber(0, 24), 'two numbers of digits, such as 3,4', (d) => d.length === 2),
    undefined,
  ),
  zoom: field(
    list(
      decimal,
      'a rectangle in the unit square, such as 0,0.5,0,0.5',
      (z) => z.length === 4 && z[0] < z[1] && z[2] < z[3] && z.every((t) => t >= 0 && t <= 1),
    ),
    [0, 1, 0, 1],
  ),
  point: field(wholeNumber(0), 1),
  net: field(v.string(), 'lattice'),
  heat: field(oneOf(['t', 'order', 'share', 'error', 'both']), 't'),
  from: field(wholeNumber(1), 1),
  picture: field(oneOf(['pairs', 'cube', 'regions', 'cells']), 'pairs'),
  z: field(wholeNumber(1), 3),
  turn: field(
    list(
      wholeNumber(-180, 180),
      'two angles in degrees, such as 30,20',
      (t) => t.length === 2 && Math.abs(t[1]) <= 90,
    ),
    [30, 20],
  ),
  fixed: field(list(fixedDigit, 'a list of axis:position:digit, such as 1:5:0,2:1:1'), [
    [1, 1, 0],
    [2, 1, 1],
  ]),
  along: field(wholeNumber(0, 100), 50),
  shape: field(
    list(wholeNumber(0, 100), 'four heights from 0 to 100', (heights) => heights.length === 4),
    [10, 15, 45, 95],
  ),

  step: field(wholeNumber(1), 2),
  picks: field(list(pick, 'a list such as 2:7,3:11'), []),
  omega: field(wholeNumber(1, 7), 4),

  integrand: field(v.string(), undefined),
  experiments: field(onOrOff, true),
  // The faults of these four are shown beside their fields.
  inputs: field(v.string(), undefined),
  evaluations: field(v.string(), undefined),
  integral: field(v.string(), undefined),
  tolerance: field(v.string(), undefined),
  fit: field(onOrOff, false),
  randomizations: field(
    list<Randomization>(oneOf(['shift', 'scramble', 'linear']), 'a list of shift, scramble and linear'),
    ['shift'] as Randomization[],
  ),
  replications: field(wholeNumber(2, MAX_REPLICATIONS), DEFAULT_REPLICATIONS),

  table: field(oneOf(['1', '2', '3', '4', '5', '6', '7', '8', '9', 'theory']), '1'),
  epsilon: field(
    v.pipe(
      decimal,
      v.check((x) => x > 0 && x <= 1, 'a number above 0 and at most 1'),
    ),
    0.01,
  ),

  lesson: field(wholeNumber(1, 14), 1),
  knobs: field(list(wholeNumber(0), 'a list of whole numbers'), []),
};

export type Choices = { [Key in keyof typeof CHOICES]: (typeof CHOICES)[Key]['fallback'] };

/** The value of `boxes` when they are switched on: square ones, few enough to read their counts. */
export function firstBoxes({ base, m }: Settings): [number, number] {
  const digits = Math.max(1, Math.min(largestM(base, 8), (m - 2) >> 1));
  return [digits, digits];
}
