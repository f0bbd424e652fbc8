// What to see in the curves of B and e², worked out from their data. Where e² exists, it alone names a winner.
import { defineCriterion } from '../../../src/criterion/criteria.ts';
import { logLogSlope } from '../../../src/integration/slope.ts';
import { hasAllDimensions } from '../../results/choice.ts';
import type { Curve, Curves } from '../../results/curves.ts';
import { SINGLE_RULES } from '../../results/other-rules.ts';
import { latticeName } from '../../results/pin-labels.ts';
import { hasQuantity, judgedBy } from '../../results/quantities.ts';
import { SYMBOLS, type Quantity } from '../../text/criteria.ts';
import { brief, scientific } from '../../text/numbers.ts';
import { isFalling, isLevel, trend } from '../../text/trend.ts';
import { describeJudging, describeRatesByD } from './pin-captions.ts';
import { isComparable, leastOf, rivalsOf } from './ranking.ts';

/** The lattice against one rival, by one quantity, at the chosen m. */
interface Comparison {
  smaller: string;
  larger: string;
  /** At least 1. */
  ratio: number;
}

const ownName = ({ curves }: Curves): string => latticeName(curves.map(({ net }) => net));

/** The start of a sentence on a quantity of the lattice. */
function ownQuantity(data: Curves, quantity: Quantity): string {
  const name = ownName(data);
  const isLabel = name === data.curves[0].net.label;
  return isLabel ? `${SYMBOLS[quantity]} of ${name}` : `The lattice’s ${SYMBOLS[quantity]}`;
}

function compare(data: Curves, rival: Curve, quantity: Quantity): Comparison {
  const { m } = data.settings;
  const ratio = (rival[quantity][m] as number) / (data.curves[0][quantity][m] as number);
  return ratio >= 1
    ? { smaller: ownName(data), larger: rival.net.label, ratio }
    : { smaller: rival.net.label, larger: ownName(data), ratio: 1 / ratio };
}

const timesAsLarge = ({ larger, ratio }: Comparison, quantity: Quantity): string =>
  `${SYMBOLS[quantity]} of ${larger} is ${brief(ratio)} times as large`;

function describeByOne(data: Curves, rival: Curve, quantity: Quantity): string {
  const comparison = compare(data, rival, quantity);
  if (isLevel(comparison.ratio)) return `${ownName(data)} and ${rival.net.label} are level.`;
  return `${comparison.smaller} wins: ${timesAsLarge(comparison, quantity)}.`;
}

function describeByBoth(data: Curves, rival: Curve): string {
  const bound = compare(data, rival, 'bound');
  const error = compare(data, rival, 'error');
  if (isLevel(bound.ratio)) {
    const level = `${ownName(data)} and ${rival.net.label} are level`;
    if (isLevel(error.ratio)) return `${level}.`;
    const unseen = data.measure === 'bound' ? ', which is not drawn' : '';
    return `${level} on $B$. They differ on $e^2$${unseen}: ${timesAsLarge(error, 'error')}.`;
  }
  if (isLevel(error.ratio))
    return `${ownName(data)} and ${rival.net.label} are level on $e^2$, though ${timesAsLarge(bound, 'bound')}.`;
  if (bound.smaller === error.smaller)
    return `${error.smaller} wins: ${timesAsLarge(bound, 'bound')}, and its $e^2$ is ${brief(error.ratio)} times as large.`;
  return `$B$ misleads, and ${error.smaller} wins: its $B$ is ${brief(bound.ratio)} times as large, but the error ${timesAsLarge(error, 'error')}.`;
}

/** The rest of a sentence that starts "At m = 10,". */
function describeRanking(data: Curves, quantity: Quantity): string {
  const { settings, curves, measure } = data;
  const { m } = settings;
  const [lattice] = curves;
  const rivals = rivalsOf(data, measure === 'bound' ? 'bound' : 'error');
  const byError = lattice.error[m] ? leastOf(rivals, 'error', m) : undefined;
  if (byError) {
    const hasBounds = lattice.bound[m] && rivalsOf(data, 'bound').includes(byError);
    return `${hasBounds ? describeByBoth(data, byError) : describeByOne(data, byError, 'error')}`;
  }
  const byBound = leastOf(rivalsOf(data, 'bound'), 'bound', m);
  if (!byBound) return `${SYMBOLS[quantity]} is ${scientific(lattice[quantity][m] as number)}.`;
  const comparison = compare(data, byBound, 'bound');
  if (isLevel(comparison.ratio)) return `${ownName(data)} and ${byBound.net.label} are level on $B$.`;
  return hasQuantity(settings, 'error')
    ? `${timesAsLarge(comparison, 'bound')} as that of ${comparison.smaller}. Only $e^2$ tells which is better.`
    : `${comparison.smaller} has the smaller bound: ${timesAsLarge(comparison, 'bound')}.`;
}

function describeRate(data: Curves, quantity: Quantity): string {
  const { settings, ms } = data;
  const [lattice] = data.curves;
  const points = ms.slice(-5).map((m) => ({ x: settings.base ** m, y: lattice[quantity][m] ?? 0 }));
  const slope = logLogSlope(points);
  if (slope === undefined) return '';
  const { decay } = defineCriterion(judgedBy(settings, quantity));
  // A few steps can be steeper than the limit.
  const limit =
    slope < -decay
      ? 'but in the long run at best'
      : isFalling(slope)
        ? 'and at best'
        : 'and at best it falls';
  return ` ${ownQuantity(data, quantity)} ${trend(slope, 1)} here, ${limit} like $N^{−${decay}}$.`;
}

const singlesOf = ({ curves }: Curves): Curve | undefined =>
  curves.find(({ net }) => net.id === SINGLE_RULES);

/** The single rules take no part in the ranking, and their curve is often the lowest. */
function describeSingles(data: Curves, quantity: Quantity): string {
  const singles = singlesOf(data);
  if (!singles?.[quantity][data.settings.m]) return '';
  const comparison = compare(data, singles, quantity);
  if (isLevel(comparison.ratio)) return ' The single rule is level with the lattice here.';
  const side = comparison.smaller === singles.net.label ? 'below' : 'above';
  return ` The single rule’s ${SYMBOLS[quantity]} is ${brief(comparison.ratio)} times ${side} the lattice’s here.`;
}

/** What an embedded rule gives up, against a rule of its own for each level. */
function describePrice(data: Curves, quantity: Quantity): string {
  const { ms, curves } = data;
  const singles = singlesOf(data)?.[quantity] ?? {};
  const logs = ms.map((m) => Math.log((curves[0][quantity][m] ?? NaN) / (singles[m] ?? NaN)));
  const mean = Math.exp(logs.reduce((sum, log) => sum + log) / logs.length);
  if (!Number.isFinite(mean)) return '';
  return ` Over its levels, the embedded lattice’s ${SYMBOLS[quantity]} is typically ${brief(mean)} times that of single rules.`;
}

function describeOutlook(data: Curves, quantity: Quantity): string {
  const { settings, measure, curves } = data;
  const bound = curves[0].bound[settings.m];
  const error = curves[0].error[settings.m];
  if (measure === 'both')
    return bound && error ? ` ${ownQuantity(data, 'bound')} is ${brief(bound / error)} times its $e^2$.` : '';
  if (bound && bound >= 1)
    return ' A $B$ above 1 guarantees nothing. Smaller weights, $α$ or $d$ bring it down.';
  return describeRatesByD(data) || describePrice(data, quantity) || describeRate(data, quantity);
}

function describeUnlike({ settings, measure, curves }: Curves): string {
  const unlike = curves.filter(
    ({ net }) => hasAllDimensions(net, settings) && !isComparable(net, settings, 'bound'),
  );
  if (measure !== 'bound')
    return unlike.some(({ net }) => !hasQuantity(net.sizes, 'error'))
      ? ' Only a net in base 2 has an $e^2$.'
      : '';
  if (unlike.length === 0) return '';
  const remedy = unlike.some(({ net }) => net.sizes.base === 2 && settings.base === 2)
    ? ' $e^2$ compares any $d$.'
    : '';
  return ` A dashed net has another base or $d$, so its $B$ is another formula, and takes no part in the ranking.${remedy}`;
}

export function describeCurves(data: Curves): string {
  const { m } = data.settings;
  const quantity = data.measure === 'error' ? 'error' : 'bound';
  const own = data.curves[0][quantity][m];
  if (own === undefined) return '';
  if (own === 0)
    return `${SYMBOLS[quantity]} is 0, because every weight is: a logarithmic axis cannot show it.`;
  const singles = describeSingles(data, quantity);
  const scope = singles && rivalsOf(data, quantity).length > 0 ? ' and single rules aside' : '';
  return `At $m = ${m}$${scope}, ${describeRanking(data, quantity)}${singles}${describeOutlook(data, quantity)}${describeUnlike(data)}${describeJudging(data)}`;
}
