// The file that the export dialog offers.
import { openNet, type NetSource } from '../../src/api/source.ts';
import { grouped, InputError, type Warning } from '../../src/errors.ts';
import { isPointFormat, LISTINGS, type ExportFormat } from '../../src/formats/table.ts';
import type { Order } from '../../src/points/order.ts';
import type { Settings } from '../../src/settings.ts';
import { buildNet } from '../results/build.ts';
import type { NetChoice } from '../results/choice.ts';
import { getRule } from '../results/rule.ts';
import type { StoredNet } from '../storage/stored-nets.ts';
import { compute, type Context } from '../work/compute.ts';
import { fileName } from './export.ts';

/** About 200 MB of text. */
const MAX_COORDINATES = 10_000_000;
const PREVIEW_CHARACTERS = 3000;

interface Content {
  blob: Blob;
  warnings: Warning[];
}

export async function getSource(
  context: Context,
  choice: NetChoice,
  settings: Settings,
  whole?: StoredNet,
): Promise<NetSource> {
  if (choice.id === 'lattice') return getRule(context, settings);
  if (whole)
    return {
      ...whole.net,
      ...openNet(whole.net, { d: whole.d, m: whole.net.m }).net,
      settings: { ...whole.net.settings, m: undefined },
    };
  if (choice.kind === 'tailored') {
    const { settings: own } = choice;
    return { ...(await buildNet(context, choice, own.m)), format: '', warnings: [], settings: own };
  }
  const { alpha, criterion, weights, orderWeights, spodWeights, subsetWeights } = settings;
  const stated = { alpha, criterion, weights, orderWeights, spodWeights, subsetWeights };
  return { ...(await buildNet(context, choice)), format: '', warnings: [], settings: stated };
}

async function getContent(
  context: Context,
  source: NetSource,
  format: ExportFormat,
  order: Order,
): Promise<Content> {
  if (!isPointFormat(format)) {
    const { text, warnings } = await compute(context, 'write', { source, format });
    return { blob: new Blob([text]), warnings };
  }
  if (source.base ** source.m * source.s > MAX_COORDINATES) {
    throw new InputError(
      `The page writes up to ${grouped(MAX_COORDINATES)} coordinates. Export JSON, and stream the points with "interlace points".`,
    );
  }
  const digits = source.d * ('rows' in source ? source.rows : source.m);
  const message = `The coordinates have ${digits} digits in base ${source.base}, more than a double holds, so they are cut.`;
  return {
    blob: await compute(context, 'pointsFile', { source, format, order }),
    warnings: source.base ** digits > 2 ** 53 ? [{ code: 'digits-dropped', message }] : [],
  };
}

export async function getFile(
  context: Context,
  source: NetSource,
  format: ExportFormat,
  order: Order,
): Promise<Content & { name: string; preview: string; usage: string[] }> {
  const { blob, warnings } = await getContent(context, source, format, order);
  const usage = await compute(context, 'usage', { source, format });
  const suffix = isPointFormat(format) && order === 'gray' ? '_gray' : '';
  const name = fileName(source, suffix + LISTINGS[format].ending);
  const start =
    (await blob.slice(0, PREVIEW_CHARACTERS).text()) + (blob.size > PREVIEW_CHARACTERS ? '…' : '');
  const loading = `# The file is binary. In Python:\nx = numpy.load("${name}")\nx.shape  # (${source.base ** source.m}, ${source.s})`;
  return { name, blob, warnings, usage, preview: format === 'npy' ? loading : start };
}
