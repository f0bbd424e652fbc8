// A user who does anything. Controls are found by their kind, never by name, so new ones are covered unasked.
import { createHash } from 'node:crypto';
import { construct, standardNet, write } from '../dist/lib/index.js';

const CONTROLS =
  'a[href], button, input, select, textarea, summary, [role=button], [role=tab], .plot[role=img]';

const NUMBERS = ['0', '1', '2', '3', '4', '5', '7', '8', '12', '64', '300', '-1', '2.5', '1e9', ''];
const TEXTS = [
  ...NUMBERS,
  ...[
    'j^-2',
    '0.9^j',
    'j^3',
    '1/(j^',
    '1/(j-1)',
    '1e-300',
    '1e300',
    '1 0 0.5',
    'k!',
    '(0.5/j)^nu',
    '1:1 1,2:0',
  ],
  ...['x[1]', '1/x[1]', 'x[9]', 'log(x[1]-1)', 'prod(2*x[j])', 'x[1]<0.3', 'x^4+x+1', '7/16', '<b>$_{', ' '],
];

/**
 * A number in [0, 1) that depends on its arguments alone. With a stream of numbers, a notice that came a moment later
 * would change every choice after it, and a seed would not bring its walk back.
 */
const chance = (...keys) => createHash('sha256').update(String(keys)).digest().readUInt32BE() / 2 ** 32;

async function sampleFiles() {
  const texts = {
    'rule.json': write(construct({ m: 5, s: 3, weights: '0.5^j' })).text,
    'base3.txt': write(construct({ base: 3, m: 3, s: 2 }), 'plattice').text,
    'tiny.txt': write(construct({ m: 1, s: 1, d: 1 }), 'dnet').text,
    'sobol.txt': write(await standardNet('sobol', { m: 12, s: 6, d: 1 }), 'dnet').text,
    'bare.txt': '6 5 3\n7 1 2',
    'cut.txt': '# dnet\n2\n2\n4\n2\n2 1\n3',
  };
  return Object.entries(texts).map(([name, text]) => ({
    name,
    mimeType: 'text/plain',
    buffer: Buffer.from(text),
  }));
}

/** Runs in the browser: the controls that a user can reach now. A modal dialog, or a card alone, puts the rest out of reach. */
function findControls(selector) {
  const scope = document.querySelector('dialog[open]') ?? document;
  const leavesPage = (control) => control.matches('a') && (control.target || control.host !== location.host);
  return [...scope.querySelectorAll(selector)].filter(
    (control) =>
      control.checkVisibility({ visibilityProperty: true }) && !control.disabled && !leavesPage(control),
  );
}

/** Runs in the browser. */
function describeControls(controls) {
  return controls.map((control) => ({
    kind: control.matches('.plot') ? 'plot' : control.matches('input') ? control.type : control.localName,
    name: (control.ariaLabel ?? (control.labels?.[0] ?? control).textContent).slice(0, 50),
    isNumeric: control.inputMode === 'numeric',
    options: [...(control.options ?? [])].filter(({ disabled }) => !disabled).map(({ value }) => value),
    min: Number(control.min),
    max: Number(control.max),
  }));
}

/** Controls that differ only in a number, such as the tabs of the tables, count as one. */
const familyOf = ({ kind, name }) => `${kind} ${kind === 'plot' ? '' : name.replace(/\d+/g, '')}`;

/** A control may be gone by the time it is used, as work ends and notices close. */
const isGone = (error) =>
  /not attached|not visible|not enabled|did not find some options/i.test(error.message);

export async function createWalker(page, seed) {
  let turn = 0;
  let draws = 0;
  const below = (bound) => Math.floor(bound * chance(seed, turn, draws++));
  const pick = (items) => items[below(items.length)];
  const files = await sampleFiles();
  const uses = new Map();
  const steps = [];
  const briefly = { timeout: 10_000, force: true };

  async function pointAt(plot) {
    await plot.evaluate((element) => element.scrollIntoView({ block: 'center' }));
    const area = await plot.boundingBox();
    if (!area) return;
    const place = () => [area.x + (below(100) * area.width) / 100, area.y + (below(100) * area.height) / 100];
    await page.mouse.move(...place());
    await page.mouse.down();
    if (below(2)) await page.mouse.move(...place(), { steps: 3 });
    await page.mouse.up();
  }

  /** What to do with a control: the value for the log, and the deed. */
  function planFor({ kind, isNumeric, options, min, max }, control) {
    const fill = (value) => [value, () => control.fill(value, briefly)];
    if (kind === 'plot') return ['pointer', () => pointAt(control)];
    if (kind === 'range') return fill(String(pick([min, max, min + below(max - min + 1)])));
    if (kind === 'number' || isNumeric) return fill(pick(NUMBERS));
    if (kind === 'text' || kind === 'textarea') return fill(pick(TEXTS));
    if (kind === 'select') {
      const value = pick(options);
      return [value, () => control.selectOption({ value }, briefly)];
    }
    if (kind === 'file') {
      const file = pick(files);
      return [file.name, () => control.setInputFiles(file)];
    }
    // Not by the pointer, since a notice may be floating over it.
    return ['click', () => control.evaluate((element) => element.click())];
  }

  /** Less used controls are likelier, so that those which are seldom on show get their turn. */
  function choose(descriptions) {
    const scores = descriptions.map(
      (control) =>
        chance(seed, turn, control.name, control.kind) * (1 + (uses.get(familyOf(control)) ?? 0)) ** 2,
    );
    const best = Math.min(...scores);
    return pick([...scores.keys()].filter((index) => scores[index] === best));
  }

  async function step() {
    turn++;
    draws = 0;
    const controls = await page.evaluateHandle(findControls, CONTROLS);
    const descriptions = await controls.evaluate(describeControls);
    const index = choose(descriptions);
    const control = await controls.evaluateHandle((all, i) => all[i], index);
    const description = descriptions[index];
    const [value, act] = planFor(description, control);
    uses.set(familyOf(description), (uses.get(familyOf(description)) ?? 0) + 1);
    steps.push(`${new URL(page.url()).hash}  ${description.kind} "${description.name}": ${value}`);
    await act().catch((error) => {
      if (!isGone(error)) throw error;
    });
    await Promise.all([controls.dispose(), control.dispose()]);
  }

  /** Across the first plot to the right and upwards, as chance alone would seldom do. */
  async function drag() {
    steps.push(`${new URL(page.url()).hash}  drag`);
    const plot = page.locator('.plot[role=img]').first();
    if (!(await plot.isVisible())) return;
    await plot.evaluate((element) => element.scrollIntoView({ block: 'center' }));
    const { x, y, width, height } = await plot.boundingBox();
    await page.mouse.move(x + 0.2 * width, y + 0.8 * height);
    await page.mouse.down();
    await page.mouse.move(x + 0.9 * width, y + 0.3 * height, { steps: 3 });
    await page.mouse.up();
  }

  async function goBack() {
    steps.push('Back, then Forward');
    await page.goBack();
    await page.goForward();
  }

  return { step, drag, goBack, below, steps, uses };
}
