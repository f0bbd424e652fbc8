import { InputError, plural } from '../../src/errors.ts';
import { checkFileSize } from '../../src/formats/common/decode.ts';
import type { ReadOptions } from '../../src/formats/format.ts';
import type { PointCloud } from '../../src/formats/points/cloud.ts';
import { mix } from '../../src/points/hash.ts';
import { showNet } from '../results/chosen-nets.ts';
import { describeCloud } from '../results/imported-clouds.ts';
import { storeNet, useStoredNets } from '../storage/stored-nets.ts';
import { notify } from '../ui/notices.ts';
import { compute, type Context } from '../work/compute.ts';
import { adoptSettings, adoptSizes } from './adopt-settings.ts';
import { PASTED_NAME, type Upload } from './dialogs.ts';
import { keepPublished, recognisePublished, useDownloads } from './published.ts';

/**
 * The same file gets the same id in every browser, so a link works wherever it has been imported. `reading` tells
 * apart the ways in which one file can be read.
 */
function idOf(data: Uint8Array, reading: Uint8Array): string {
  let high = 1;
  let low = 2;
  for (const bytes of [data, reading]) {
    for (let i = 0; i < bytes.length; i++) {
      high = Math.imul(high ^ bytes[i], 0x01000193);
      low = (low + (high >>> 7)) | 0;
    }
  }
  return `file-${(mix(high) >>> 0).toString(36)}${(mix(low) >>> 0).toString(36)}`;
}

async function keepCloud(name: string, data: Uint8Array, cloud: PointCloud): Promise<void> {
  const id = idOf(data, new TextEncoder().encode(String(cloud.coordinates.length)));
  const known = useStoredNets.getState().clouds.find((stored) => stored.id === id);
  await storeNet({ id, name, added: known?.added ?? Date.now(), cloud });
  showNet(id, true);
  notify({
    id: 'import',
    text: `Opened ${name}: ${describeCloud(cloud)}.`,
    action: { label: 'Use its sizes', run: () => adoptSizes(cloud) },
  });
}

/** Throws an `InputError` with choices for each question that `answers` leaves open, even one with a likely answer. */
export async function importUpload(
  context: Context,
  { name, blob }: Upload,
  answers: ReadOptions,
): Promise<void> {
  checkFileSize(blob.size);
  const data = new Uint8Array(await blob.arrayBuffer());
  const published = await recognisePublished(data);
  if (published) {
    await keepPublished(published, data);
    // A file that the page asked for has done its job. Otherwise it is an import as well.
    if (useDownloads.getState()[published.name]?.fault) return;
  }
  const net = await compute(context, 'read', { ...answers, data, name });
  if ('coordinates' in net) return keepCloud(name === PASTED_NAME ? 'Pasted table' : name, data, net);
  const assumed = net.warnings.find(({ choices = [] }) => choices.length > 1);
  if (assumed) throw new InputError(assumed.message, assumed.field, assumed.choices);
  // The start of the matrices tells one bit order from the other.
  const id = idOf(data, net.entries.subarray(0, 4096));
  const known = useStoredNets.getState().nets.find((stored) => stored.id === id);
  // The factor that was chosen for it before holds only for the same components.
  const d = known?.net.d === net.d ? known.d : net.d;
  const stored = { id, name, added: known?.added ?? Date.now(), d, net };
  await storeNet(stored);
  showNet(id, true);
  const summary = `Opened ${name} (${net.format}): ${plural(net.s, 'dimension')}, m = ${net.m}.`;
  notify({
    id: 'import',
    text: [summary, ...net.warnings.map(({ message }) => message)].join(' '),
    action: { label: 'Use its settings', run: () => adoptSettings(id) },
  });
}
