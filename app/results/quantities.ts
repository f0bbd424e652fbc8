// B and e² of any net, whichever of them the rule was built to minimise.
import type { CriterionName } from '../../src/criterion/criteria.ts';
import { InputError, unlessRefused } from '../../src/errors.ts';
import type { Workload } from '../../src/search/cost.ts';
import type { Settings } from '../../src/settings.ts';
import { workloadOf } from '../link/workload.ts';
import { CRITERIA, CRITERION_OF, type Quantity } from '../text/criteria.ts';
import { compute, type Context } from '../work/compute.ts';
import { buildNet } from './build.ts';
import type { NetChoice } from './choice.ts';
import { atM, bytesFor, getRule } from './rule.ts';

/** Which quantities a figure shows. */
export type Measure = Quantity | 'both';

export const quantitiesOf = (measure: Measure): Quantity[] =>
  measure === 'both' ? ['bound', 'error'] : [measure];

/** The quantity that the search minimises. */
export const minimised = ({ criterion }: Settings): Quantity => CRITERIA[criterion].quantity;

/** e² can be computed in base 2 alone. */
export const hasQuantity = ({ base }: { base: number }, quantity: Quantity): boolean =>
  quantity === 'bound' || base === 2;

const variants = new WeakMap<Settings, Partial<Record<CriterionName, Settings>>>();

/** The settings under another criterion. It is the same object each time, so that its workload is remembered. */
export function withCriterion(settings: Settings, criterion: CriterionName): Settings {
  if (criterion === settings.criterion) return settings;
  const known = variants.get(settings) ?? {};
  variants.set(settings, known);
  return (known[criterion] ??= { ...settings, criterion, method: 'auto' });
}

/** The settings whose criterion is this quantity. Beside a worst-case rule, B is the paper's. */
export function judgedBy(settings: Settings, quantity: Quantity): Settings {
  if (quantity === minimised(settings)) return settings;
  return withCriterion(settings, CRITERION_OF[quantity]);
}

/** The workload of settings that nobody has checked. Undefined if the work is sure to fail. */
export function workloadIfFeasible(settings: Settings): Workload | undefined {
  return unlessRefused(() => workloadOf(settings));
}

export async function getQuantity(
  context: Context,
  net: NetChoice,
  settings: Settings,
  quantity: Quantity,
  m = net.sizes.m,
): Promise<number> {
  const wanted = atM(settings, m);
  const isWholeRule = net.id === 'lattice' && (!settings.embedded || m === settings.m);
  if (isWholeRule && quantity === minimised(settings)) return (await getRule(context, wanted)).bound;
  return compute(
    context,
    'evaluate',
    { net: await buildNet(context, net, m), settings: judgedBy(wanted, quantity) },
    bytesFor(judgedBy(m <= settings.m ? wanted : settings, quantity)),
  );
}

/** For a value that may be out of range, or too large for memory, where that is no fault of the user's input. */
export function leaveGap(error: unknown): undefined {
  if (!(error instanceof InputError)) throw error;
}
