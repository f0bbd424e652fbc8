// A net that the page can show, as plain data. What depends on its kind is a switch that names every case.
import type { CriterionName } from '../../src/criterion/criteria.ts';
import type { Sizes } from '../../src/nets/net.ts';
import type { StandardNetName } from '../../src/nets/standard.ts';
import { largestM, type Settings } from '../../src/settings.ts';
import type { PublishedFile } from '../../src/tables/niederreiter-xing.ts';
import { pinOf, type Pin } from '../link/pins.ts';
import type { SeriesStyle } from '../ui/palette.ts';

/** What names a set of points in a figure. */
export interface Identity {
  /** What links call it. The rule for the link's own settings is `lattice`. */
  id: string;
  /** In markup. It says so if the net is interlaced. */
  label: string;
  style: SeriesStyle;
  /** What it keeps while the settings change, if it is pinned. */
  pin?: Pin;
}

export interface Common extends Identity {
  /** The label of its components, before they are interlaced. */
  componentsLabel: string;
  /** What it is made for: the link's settings, a variant of them, or a pin's own. */
  settings: Settings;
  /** The sizes that it takes on show. A pin or an import may not match the link's. */
  sizes: Sizes;
  /** Why it cannot be shown, if it cannot. */
  obstacle?: string;
}

type Purpose = CriterionName | 'tailored';

interface ImportedChoice extends Common {
  kind: 'import';
  /** Its id among the stored nets. */
  file: string;
  /** What the user has said of the file's matrices. They depend on it, and tasks compare their inputs as data. */
  interlacedBy: number | undefined;
  /** A lattice, a tailored net or shuffled points, are a rule only as a whole. Other files are a rule at every m up to `lastM`. */
  whole: 'lattice' | 'tailored' | 'shuffled' | undefined;
  lastM: number;
  /** The criterion that the file was built to minimise, if any. */
  criterion: Purpose | undefined;
}

export type NetChoice =
  | (Common & { kind: 'lattice' })
  | (Common & { kind: 'tailored' })
  | (Common & { kind: 'korobov' })
  | (Common & { kind: 'random-vector'; seed: number })
  | (Common & { kind: 'standard'; name: StandardNetName })
  | (Common & { kind: 'niederreiter-xing'; file: PublishedFile | undefined })
  | ImportedChoice;

/** The first and the last m that it exists for. */
export function mRangeOf(net: NetChoice): [number, number] {
  const { embedded, m } = net.settings;
  const everyM: [number, number] = [1, largestM(net.sizes.base)];
  switch (net.kind) {
    case 'lattice':
    case 'tailored':
      return embedded ? [embedded, m] : everyM;
    case 'import':
      return [net.whole ? net.lastM : 1, net.lastM];
    case 'korobov':
    case 'random-vector':
    case 'standard':
    case 'niederreiter-xing':
      return everyM;
  }
}

/** Whether it is made anew for any m of these settings. One that is out of step has a base or sizes of its own. */
export function isInStep(net: NetChoice, { base }: Settings): boolean {
  if (net.sizes.base !== base) return false;
  switch (net.kind) {
    case 'lattice':
    case 'tailored':
      return !net.settings.embedded;
    case 'import':
      return false;
    case 'korobov':
    case 'random-vector':
    case 'standard':
    case 'niederreiter-xing':
      return true;
  }
}

/** The criterion that it was built to minimise, if any, or else that it was tailored. */
export function builtFor(net: NetChoice): Purpose | undefined {
  switch (net.kind) {
    case 'tailored':
      return net.kind;
    case 'lattice':
    case 'korobov':
      return net.settings.criterion;
    case 'import':
      return net.criterion;
    case 'random-vector':
    case 'standard':
    case 'niederreiter-xing':
      return undefined;
  }
}

/** The pin that would keep it on show as it is now. */
export function pinFor(net: NetChoice): Pin {
  if (net.pin) return net.pin;
  switch (net.kind) {
    case 'lattice':
    case 'tailored':
    case 'korobov':
    case 'niederreiter-xing':
      return pinOf(net.kind, net.settings);
    case 'random-vector':
      return pinOf(net.kind, net.settings, net.seed);
    case 'standard':
      return pinOf(net.name, net.settings);
    case 'import':
      return pinOf(net.file, { ...net.settings, d: net.sizes.d });
  }
}

/** The file to download, where that would remove its obstacle. */
export const missingFile = (net: NetChoice): PublishedFile | undefined =>
  net.kind === 'niederreiter-xing' && net.obstacle ? net.file : undefined;

export const isPinnedLattice = ({ pin }: Pick<Identity, 'pin'>): boolean => pin?.kind === 'lattice';

/** In fewer dimensions, B and the integration error are those of an easier problem. */
export const hasAllDimensions = ({ sizes }: NetChoice, { s }: Settings): boolean => sizes.s === s;

export const labelAt = (net: Pick<Common, 'label' | 'componentsLabel'>, components: boolean): string =>
  components ? net.componentsLabel : net.label;
