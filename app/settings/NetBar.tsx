import type { ReactNode } from 'react';
import { grouped, quote } from '../../src/errors.ts';
import { downloadPublished } from '../files/published.ts';
import { PublishedFiles } from '../files/PublishedFiles.tsx';
import { firstBoxes } from '../link/choices.ts';
import { linkAction, useLink, useSettings } from '../link/link.ts';
import { Swatch } from '../plots/Swatch.tsx';
import { hasAllDimensions, missingFile, type NetChoice } from '../results/choice.ts';
import { showNet, useNets } from '../results/chosen-nets.ts';
import { inDisplayOrder } from '../results/display-order.ts';
import { useCloudChoices, useShownClouds, type CloudChoice } from '../results/imported-clouds.ts';
import { removePins } from '../results/pins.ts';
import { toPlainText } from '../text/markup.ts';
import { Callout } from '../ui/Callout.tsx';
import { Select } from '../ui/controls.tsx';
import { IconButton } from '../ui/Icon.tsx';
import { Explained } from '../ui/Term.tsx';
import { PinButton } from './PinButtons.tsx';

function Chip({ net, canRemove }: { net: NetChoice | CloudChoice; canRemove: boolean }): ReactNode {
  const isNet = net.kind !== 'cloud';
  return (
    <li className={isNet && net.obstacle ? 'chip muted' : 'chip'}>
      <Swatch style={net.style} />
      <span>
        <Explained>{net.label}</Explained>
      </span>
      {isNet && (net.pin || !net.obstacle) && <PinButton net={net} />}
      {canRemove && !net.pin && (
        <IconButton
          name="close"
          label={`Hide ${toPlainText(net.label)}`}
          onClick={() => showNet(net.id, false)}
        />
      )}
    </li>
  );
}

/** Says where an imported net cannot follow the settings, and offers settings that it can. */
function Mismatch({ net }: { net: NetChoice }): ReactNode {
  const settings = useSettings();
  const { base, m, s } = net.sizes;
  const whole = net.kind === 'import' && net.whole;
  const hasOtherM = whole && base === settings.base && m !== settings.m;
  const count = grouped(base ** m);
  const reasons = {
    lattice: `is a lattice of ${count} points, and is shown whole: a part of a lattice is no rule.`,
    tailored: `was tailored for ${count} points, and is shown whole: a part of it is no rule.`,
    shuffled: `has ${count} shuffled or sorted points, and is shown whole: a part of them need not be a rule.`,
  };
  return (
    <>
      {!hasAllDimensions(net, settings) && (
        <Callout
          text={`${net.label} has only ${grouped(s)} of the ${grouped(settings.s)} dimensions. Its bounds and its errors would be those of an easier problem, so the charts leave it out.`}
          action={linkAction(`Compare at $s = ${s}$`, { s })}
        />
      )}
      {hasOtherM && (
        <Callout
          text={`${net.label} ${reasons[whole]}`}
          action={linkAction(`Compare at $m = ${m}$`, { m, modulus: undefined })}
        />
      )}
    </>
  );
}

/** Says what points that are no net lack, and leads to what they have. */
function CloudNote(): ReactNode {
  const labels = useShownClouds().map(({ label }) => label);
  const { view, picture, boxes } = useLink((link) => link.choices);
  const settings = useSettings();
  if (labels.length === 0) return null;
  const subject = `${new Intl.ListFormat('en').format(labels)} ${labels.length === 1 ? 'is no digital net' : 'are no digital nets'}`;
  const hasCounts = view === 'projections' && picture === 'pairs' && boxes !== undefined;
  const toCounts = { view: 'projections', picture: 'pairs', boxes: String(boxes ?? firstBoxes(settings)) };
  return (
    <Callout
      text={`${subject}. Such points show in pairs and triples, with their counts in boxes. Here bounds, $t$-values, randomizing, integration and export need a net.`}
      action={!hasCounts && linkAction('Count in boxes', toCounts)}
    />
  );
}

const standInOf = (blocked: NetChoice[]): string | undefined =>
  blocked.some(({ id, sizes }) => id === 'sobol' && sizes.base !== 2) ? 'niederreiter' : undefined;

/** The nets on show: the legend of every figure, and the place to add one. */
export function NetList(): ReactNode {
  const { shown, blocked, rivals } = useNets();
  const clouds = useCloudChoices();
  const chips = [
    ...inDisplayOrder(shown, (net) => net),
    ...clouds.filter(({ isShown }) => isShown),
    ...blocked,
  ];
  const others = [...rivals, ...clouds].filter(({ id }) => !chips.some((net) => net.id === id));
  const standIn = standInOf(blocked);
  const add = (id: string): void => {
    const [missing] = rivals.filter((net) => net.id === id).map(missingFile);
    showNet(id, true);
    if (missing) void downloadPublished(missing);
  };
  return (
    <ul className="net-bar" aria-label="Nets">
      {chips.map((net) => (
        <Chip key={net.id} net={net} canRemove={net.id !== 'lattice' && net.id !== standIn} />
      ))}
      <li>
        <Select
          label="Compare with"
          isLabelHidden
          value=""
          options={[['', 'Compare with…'], ...others.map(({ id, label }): [string, string] => [id, label])]}
          onChange={add}
        />
      </li>
    </ul>
  );
}

/** Why a net that was asked for is not on show, or not in full. */
export function NetNotes(): ReactNode {
  const { shown, blocked, unknown, pins } = useNets();
  const standIn = standInOf(blocked);
  return (
    <>
      {blocked.map((net) => {
        const missing = missingFile(net);
        if (missing) return <PublishedFiles key={net.id} files={[missing]} />;
        const instead =
          net.id === 'sobol' && standIn
            ? ' Niederreiter’s sequence, which extends Faure’s, takes its place.'
            : '';
        return <Callout key={net.id} text={net.obstacle + instead} />;
      })}
      {shown.map((net) => (
        <Mismatch key={net.id} net={net} />
      ))}
      <CloudNote />
      {pins
        .filter(({ fault }) => fault)
        .map(({ text, fault }) => (
          <Callout key={text} tone="warning" action={{ label: 'Unpin it', run: () => removePins([text]) }}>
            The pin {quote(text)} cannot be shown. {fault}
          </Callout>
        ))}
      {unknown.map((id) => (
        <Callout key={id} action={{ label: 'Leave it out', run: () => showNet(id, false) }}>
          The link names the net {quote(id)}, which this browser does not have. Links do not carry imported
          files: import it here too.
        </Callout>
      ))}
    </>
  );
}

/** `children` stand beside the nets. */
export function NetBar({ children }: { children?: ReactNode }): ReactNode {
  return (
    <>
      <div className="toolbar">
        <NetList />
        {children}
      </div>
      <NetNotes />
    </>
  );
}
