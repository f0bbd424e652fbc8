import type { BitOrder } from '../../src/formats/columns.ts';
import { checkFileSize } from '../../src/formats/decode.ts';
import { mix } from '../../src/nets/hash.ts';
import { isLattice } from '../../src/nets/lattice-part.ts';
import type { DigitalNet } from '../../src/nets/net.ts';
import {
  largestM,
  MAX_DIMENSION,
  MAX_POINTS,
  SETTING_KEYS,
  type SettingKey,
  type Settings,
} from '../../src/settings.ts';
import { setLink, useLink } from '../link/link.ts';
import { settingParams } from '../link/params.ts';
import { showNet } from '../results/chosen-nets.ts';
import { shelve, useShelf, type StoredNet } from '../storage/stored-nets.ts';
import { plural } from '../text/numbers.ts';
import { notify } from '../ui/notices.ts';
import { compute, type Context } from '../work/compute.ts';
import type { Sizes } from '../work/jobs.ts';
import type { Upload } from './dialogs.ts';
import { keepPublished, recognisePublished, useDownloads } from './published.ts';

/** The same file gets the same id in every browser, so a link works wherever it has been imported. */
function idOf(data: Uint8Array, { entries }: DigitalNet): string {
  let [high, low] = [1, 2];
  // The start of the matrices tells one bit order from the other.
  for (const bytes of [data, entries.subarray(0, 4096)]) {
    for (let i = 0; i < bytes.length; i++) {
      high = Math.imul(high ^ bytes[i], 0x01000193);
      low = (low + (high >>> 7)) | 0;
    }
  }
  return `file-${(mix(high) >>> 0).toString(36)}${(mix(low) >>> 0).toString(36)}`;
}

/** A file with more dimensions than this is a table to take some from, and not a choice of s. */
const MOST_STATED_DIMENSIONS = 100;

const WEIGHT_KEYS: SettingKey[] = ['weights', 'orderWeights', 'spodWeights', 'subsetWeights'];

/** The net's own sizes. Where it is a sequence, or a table of many dimensions, the user's stay if they fit. */
function sizesOf({ net, d }: StoredNet, settings: Settings): Sizes {
  const { base } = net;
  const lattice = isLattice(net);
  const points = lattice ? MAX_POINTS : Math.max(base, settings.base ** settings.m);
  const m = Math.max(1, Math.min(net.m, largestM(base, points)));
  const available = Math.floor((net.s * net.d) / d);
  const isTable = !lattice && available > MOST_STATED_DIMENSIONS;
  return { base, m, s: Math.min(available, isTable ? settings.s : MAX_DIMENSION), d };
}

/** Sets the page to the net's sizes, and to whatever else its file states. The other settings stay. */
export function adoptSettings(id: string): void {
  const stored = useShelf.getState().nets.find((other) => other.id === id);
  if (!stored) return;
  const { settings } = useLink.getState();
  const stated: Partial<Settings> = { ...stored.net.settings, ...sizesOf(stored, settings) };
  const keys = SETTING_KEYS.filter((key) => stated[key] !== undefined);
  // The kinds of weights combine, so those of the file replace all of the user's.
  if (keys.some((key) => WEIGHT_KEYS.includes(key))) keys.push(...WEIGHT_KEYS);
  // A typed modulus fits one base and one m.
  if (stated.base !== settings.base || stated.m !== settings.m) keys.push('modulus');
  setLink(settingParams(stated, keys));
}

export async function importUpload(
  context: Context,
  { name, blob }: Upload,
  bitOrder?: BitOrder,
): Promise<void> {
  checkFileSize(blob.size);
  const data = new Uint8Array(await blob.arrayBuffer());
  const published = await recognisePublished(data);
  if (published) {
    await keepPublished(published, data);
    // A file that the page asked for has done its job. Otherwise it is an import as well.
    if (useDownloads.getState()[published.name]?.fault) return;
  }
  const net = await compute(context, 'read', { data, name, bitOrder });
  const id = idOf(data, net);
  const known = useShelf.getState().nets.find((stored) => stored.id === id);
  const stored = { id, name, added: known?.added ?? Date.now(), d: known?.d ?? net.d, net };
  await shelve(stored);
  showNet(id, true);
  const summary = `Opened ${name} (${net.format}): ${plural(net.s, 'dimension')}, m = ${net.m}.`;
  notify({
    id: 'import',
    text: [summary, ...net.warnings.map(({ message }) => message)].join(' '),
    action: { label: 'Use its settings', run: () => adoptSettings(id) },
  });
}
