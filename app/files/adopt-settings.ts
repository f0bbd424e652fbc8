import type { PointCloud } from '../../src/formats/points/cloud.ts';
import { isRuleOnlyWhole } from '../../src/nets/lattice-part.ts';
import { MAX_DIMENSION, type Sizes } from '../../src/nets/net.ts';
import { largestM, MAX_POINTS, SETTING_KEYS, type Settings } from '../../src/settings.ts';
import { WEIGHT_KEYS } from '../../src/weights/weights.ts';
import { setLink, useLink } from '../link/link.ts';
import { settingParams } from '../link/params.ts';
import { useStoredNets, type StoredNet } from '../storage/stored-nets.ts';

/** A file with more dimensions than this is a table to take some from, and not a choice of s. */
const MOST_STATED_DIMENSIONS = 100;

/** The net's own sizes. Where it is a sequence, or a table of many dimensions, the user's stay if they fit. */
function sizesOf({ net, d }: StoredNet, settings: Settings): Sizes {
  const { base } = net;
  const isBuilt = (net.lattice ?? net.tailored) !== undefined || isRuleOnlyWhole(net);
  const points = isBuilt || net.isUnordered ? MAX_POINTS : Math.max(base, settings.base ** settings.m);
  const m = Math.max(1, Math.min(net.m, largestM(base, points)));
  const available = Math.floor((net.s * net.d) / d);
  const isTable = !isBuilt && available > MOST_STATED_DIMENSIONS;
  return { base, m, s: Math.min(available, isTable ? settings.s : MAX_DIMENSION), d };
}

/** Sets the page to the net's sizes, and to whatever else its file states. The other settings stay. */
export function adoptSettings(id: string): void {
  const stored = useStoredNets.getState().nets.find((other) => other.id === id);
  if (!stored) return;
  const { settings } = useLink.getState();
  const stated: Partial<Settings> = { ...stored.net.settings, ...sizesOf(stored, settings) };
  const keys = SETTING_KEYS.filter((key) => stated[key] !== undefined);
  // The kinds of weights combine, so those of the file replace all of the user's.
  if (WEIGHT_KEYS.some((key) => keys.includes(key))) keys.push(...WEIGHT_KEYS);
  // A typed modulus fits one base and one m.
  if (stated.base !== settings.base || stated.m !== settings.m) keys.push('modulus');
  setLink(settingParams(stated, keys));
}

/** Sets s to the cloud's, and m to the nearest that there is to its number of points. */
export function adoptSizes({ coordinates }: PointCloud): void {
  const { settings } = useLink.getState();
  const nearest = Math.round(Math.log(coordinates[0].length) / Math.log(settings.base));
  const m = Math.max(1, Math.min(nearest, largestM(settings.base)));
  const s = Math.min(coordinates.length, MOST_STATED_DIMENSIONS);
  setLink(settingParams({ m, s }, m === settings.m ? ['s'] : ['m', 's', 'modulus']));
}
