import type { BitOrder } from '../../src/formats/columns.ts';
import { checkFileSize } from '../../src/formats/decode.ts';
import { mix } from '../../src/nets/hash.ts';
import type { DigitalNet } from '../../src/nets/net.ts';
import { largestM, MAX_DIMENSION } from '../../src/settings.ts';
import { compute, type Context } from '../state/compute.ts';
import { setLink, useLink } from '../state/link.ts';
import { showNet } from '../state/chosen-nets.ts';
import { notify } from '../state/notices.ts';
import { settingParams } from '../state/params.ts';
import { shelve, useShelf, type StoredNet } from '../state/shelf.ts';
import { plural } from '../text/numbers.ts';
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

/** Sets the page to the net's own sizes, and to whatever else its file states. */
export function adoptSettings({ net, d }: Pick<StoredNet, 'net' | 'd'>): void {
  const { settings } = useLink.getState();
  const { base, lattice } = net;
  const m = Math.max(
    1,
    Math.min(net.m, largestM(base, lattice ? undefined : Math.max(base, settings.base ** settings.m))),
  );
  const s = Math.min(Math.floor((net.s * net.d) / d), lattice ? MAX_DIMENSION : Math.max(settings.s, 100));
  setLink(settingParams({ ...net.settings, base, m, s, d }));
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
    action: { label: 'Use its settings', run: () => adoptSettings(stored) },
  });
}
