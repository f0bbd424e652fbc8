// Whatever a control writes, the link reads. A control that works its value out is run itself.
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { MAX_REPLICATIONS } from '../src/integration/integrate.ts';
import { RANDOMIZATIONS } from '../src/points/randomize.ts';
import { DEFAULT_SETTINGS } from '../src/settings.ts';
import { CHOICES, VIEWS } from './link/choices.ts';
import { formatChoice, parseHash, readChoices } from './link/params.ts';
import { formatPin, pinOf } from './link/pins.ts';

const location = { hash: '' };
const go = (_, __, hash) => (location.hash = hash);
vi.stubGlobal('location', location);
vi.stubGlobal('history', { pushState: go, replaceState: go });
vi.stubGlobal('addEventListener', () => undefined);
const { setLink } = await import('./link/link.ts');
const { moved, setAngles } = await import('./figures/cube/Turntable.tsx');
const { setZoom } = await import('./figures/points/ZoomButtons.tsx');
const { setFixedDigits } = await import('./figures/regions/fixed-digits.ts');

const whole = (min, max = Number.MAX_SAFE_INTEGER) => fc.integer({ min, max });
const real = (min, max) => fc.double({ min, max, noNaN: true });
const oneOf = (...values) => fc.constantFrom(...values);
const text = fc.string({ unit: 'grapheme' });
const coordinate = whole(1, 80_000);
const pin = text.map((weights) => formatPin(pinOf('lattice', { ...DEFAULT_SETTINGS, weights })));

/** The values that the controls of each key offer. */
const OFFERED = {
  view: oneOf(...VIEWS),
  embed: oneOf(1),
  card: text,
  full: text,
  theme: oneOf('light', 'dark'),
  nets: fc.subarray(['sobol', 'sobol-2003', 'single', 'file-1a2b']),
  pins: fc.array(pin, { maxLength: 6 }),
  seed: whole(0),
  x: coordinate,
  y: coordinate,
  z: coordinate,
  from: coordinate,
  step: coordinate,
  measure: oneOf('bound', 'error', 'both'),
  stage: oneOf('interlaced', 'components'),
  randomize: oneOf(...RANDOMIZATIONS),
  random: oneOf(1),
  boxes: fc.tuple(whole(0, 24), whole(0, 24)),
  point: whole(0, 2 ** 24 - 1),
  net: pin.map((own) => `pin:${own}`),
  heat: oneOf('t', 'order', 'share', 'error', 'both'),
  picture: oneOf('pairs', 'cube', 'regions', 'cells'),
  along: whole(0, 100),
  shape: fc.array(whole(0, 100), { minLength: 4, maxLength: 4 }),
  picks: fc.array(fc.tuple(coordinate, whole(1, 2 ** 14))),
  omega: whole(1, 7),
  integrand: text,
  experiments: oneOf(0, 1),
  inputs: text,
  evaluations: text,
  integral: text,
  tolerance: text,
  fit: oneOf(1),
  randomizations: fc.subarray(['shift', 'scramble', 'linear']),
  replications: whole(2, MAX_REPLICATIONS),
  table: oneOf(...'123456789', 'theory'),
  epsilon: oneOf(0.1, 0.01, 0.001, 1e-4, 1e-6, 1e-8),
  lesson: whole(1, 14),
  knobs: fc.array(whole(0, 255)),
};

const span = fc.tuple(real(-1, 2), real(0, 2)).map(([from, width]) => [from, from + width]);
const digit = fc.record({ coordinate: whole(0, 1), position: whole(1, 200), value: whole(0, 250) });

/** What the user does, and the control that turns it into a value. */
const GESTURES = {
  turn: [
    fc.tuple(real(-2000, 2000), real(-500, 500)),
    ([right, down]) => setAngles(moved([30, 20], right, down)),
  ],
  zoom: [fc.tuple(span, span), (ranges) => setZoom(ranges.flat())],
  fixed: [fc.array(digit), setFixedDigits],
};

/** As on a reload. */
function readBack() {
  const params = parseHash(location.hash);
  const { choices, faults } = readChoices(params);
  expect(faults).toEqual({});
  return { params, choices };
}

test('every key of a link is tried here', () => {
  expect(Object.keys({ ...OFFERED, ...GESTURES }).sort()).toEqual(Object.keys(CHOICES).sort());
});

test.each(Object.entries(OFFERED))('%s reads what its controls write', (key, values) => {
  fc.assert(
    fc.property(values, (value) => {
      setLink({ [key]: formatChoice(value) });
      const read = readBack().choices[key];
      expect(typeof read === 'boolean' ? Number(read) : read).toEqual(value);
    }),
    { numRuns: 20 },
  );
});

test.each(Object.entries(GESTURES))('%s reads what any gesture writes', (key, [gestures, perform]) => {
  fc.assert(
    fc.property(gestures, (gesture) => {
      perform(gesture);
      const { params, choices } = readBack();
      expect(formatChoice(choices[key])).toBe(params[key] ?? formatChoice(CHOICES[key].fallback));
    }),
  );
});
