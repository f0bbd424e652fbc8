import type { ReactNode } from 'react';
import { advisedScale, isBoundMisleading } from '../../../src/api/loose-bound.ts';
import type { Settings } from '../../../src/settings.ts';
import { setLink, useHasSettingFault, useSettings, type Changes } from '../../link/link.ts';
import { readSettings, settingParams } from '../../link/params.ts';
import { useGain, type Gain } from '../../results/gain.ts';
import { variantOfPaper } from '../../results/other-rules.ts';
import { minimised } from '../../results/quantities.ts';
import { CRITERIA, CRITERION_OF } from '../../text/criteria.ts';
import { brief } from '../../text/numbers.ts';
import { Button } from '../../ui/Button.tsx';
import { Rich } from '../../ui/Rich.tsx';
import { Explained } from '../../ui/Term.tsx';
import { useTrueFor } from '../../ui/true-for.ts';
import './better-rule.css';

/** Gains in e: from the first the paper's rule is far from the best, and from the second the page raises its voice. */
const FAR = 2;
const ALARMING = 10;
const NEGLIGIBLE = 1.05;
const HIDE_AFTER_MS = 200;

const boundRuleName = (settings: Settings): string => variantOfPaper(settings) ?? 'paper’s rule';

function describeGain({ settings, factor }: Gain): string {
  const name = boundRuleName(settings);
  if (minimised(settings) === 'error')
    return factor
      ? `The ${name} has ${brief(factor)} times this one’s error.`
      : 'This is the least-error rule.';
  if (factor === undefined) {
    return isBoundMisleading(settings)
      ? `From $α = 3$ the ${name} can be far from the best, and lose to Sobol’.`
      : `The ${name} minimises a bound, and not the error itself.`;
  }
  if (factor < NEGLIGIBLE) return `Here, minimising $e^2$ itself gains nothing over the ${name}.`;
  return factor < FAR
    ? `The ${name} has ${brief(factor)} times the least error.`
    : `The ${name} is far from the best: its error $e$ is ${brief(factor)} times as large.`;
}

function WorstCaseOffer({ settings }: { settings: Settings }): ReactNode {
  const { data, isStale, isBusy } = useGain(settings);
  const hasFault = useHasSettingFault();
  const isOutdated = useTrueFor(isStale || hasFault, HIDE_AFTER_MS);
  const gain = isOutdated ? undefined : data;
  const isWorstCase = minimised(settings) === 'error';
  const isAlarming = gain?.factor === undefined ? isBoundMisleading(settings) : gain.factor >= ALARMING;
  const otherName = variantOfPaper(settings) ? 'rule for $B$' : 'paper’s rule';
  const criterion = isWorstCase ? undefined : CRITERION_OF.error;
  const changes = { criterion, method: undefined, picks: undefined };
  return (
    <p
      className={isAlarming && !isWorstCase ? 'better-rule callout-warning' : 'better-rule'}
      role="note"
      aria-label="The best rule"
      aria-busy={isBusy}
    >
      <span>{gain && <Explained>{describeGain(gain)}</Explained>}</span>
      <Button
        label={`Use the ${isWorstCase ? otherName : 'least-error rule'}`}
        onClick={() => setLink(changes)}
      />
    </p>
  );
}

/** The change that scales the weights, where they are a formula that can be multiplied. */
function scaledWeights(settings: Settings): Changes | undefined {
  if (settings.subsetWeights !== undefined) return undefined;
  const key = settings.spodWeights === undefined ? 'weights' : 'spodWeights';
  const scaled = { ...settings, [key]: `${advisedScale(settings)}*(${settings[key]})` };
  const params = JSON.parse(JSON.stringify(settingParams(scaled))) as Record<string, string>;
  return Object.keys(readSettings(params).faults).length === 0 ? settingParams(scaled, [key]) : undefined;
}

/** Outside base 2 there is no e², and so no gain to show. */
function ScalingOffer({ settings }: { settings: Settings }): ReactNode {
  if (!isBoundMisleading(settings)) return null;
  const changes = scaledWeights(settings);
  return (
    <p className="better-rule callout-warning" role="note" aria-label="The best rule">
      <span>
        <Rich>{`From $α = 3$ the least $B$ can mean a poor rule. Weights times ${advisedScale(settings)} often do better.`}</Rich>
      </span>
      {changes && <Button label="Scale the weights" onClick={() => setLink(changes)} />}
    </p>
  );
}

/** Says how far the paper's rule is from the best, and offers a better one. */
export function BetterRule(): ReactNode {
  const settings = useSettings();
  if (settings.base !== 2) return <ScalingOffer settings={settings} />;
  return CRITERIA[settings.criterion].counterpart && <WorstCaseOffer settings={settings} />;
}
