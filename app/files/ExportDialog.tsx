import { useState, type ReactNode } from 'react';
import { grouped, InputError, type Warning } from '../../src/errors.ts';
import { LISTINGS, type ExportFormat } from '../../src/formats/table.ts';
import type { Settings } from '../../src/settings.ts';
import { openNet, type NetSource } from '../../src/api/source.ts';
import { describeSettingFaults, useLink, useSettings } from '../link/link.ts';
import { useNets } from '../results/chosen-nets.ts';
import { buildNet, type NetChoice } from '../results/nets.ts';
import { getRule } from '../results/rule.ts';
import { useStoredNets, type StoredNet } from '../storage/stored-nets.ts';
import { toPlainText } from '../text/markup.ts';
import { Checkbox, Select } from '../ui/controls.tsx';
import { Scroller } from '../ui/DataTable.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { download } from '../ui/download.ts';
import { compute, type Context } from '../work/compute.ts';
import { useTask } from '../work/task.ts';
import { closeDialog } from './dialogs.ts';
import { fileName } from './export.ts';

/** About 200 MB of text. */
const MAX_CSV_COORDINATES = 10_000_000;
const PREVIEW_CHARACTERS = 3000;

async function getSource(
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
  const { alpha, criterion, weights, orderWeights, spodWeights, subsetWeights } = settings;
  const stated = { alpha, criterion, weights, orderWeights, spodWeights, subsetWeights };
  return { ...(await buildNet(context, choice, settings)), format: '', warnings: [], settings: stated };
}

async function getFile(
  context: Context,
  source: NetSource,
  format: ExportFormat,
): Promise<{ blob: Blob; warnings: Warning[] }> {
  if (format !== 'csv') {
    const { text, warnings } = await compute(context, 'write', { source, format });
    return { blob: new Blob([text]), warnings };
  }
  if (source.base ** source.m * source.s > MAX_CSV_COORDINATES) {
    throw new InputError(
      `The page writes up to ${grouped(MAX_CSV_COORDINATES)} coordinates. Export JSON, and stream the points with "interlace points".`,
    );
  }
  const digits = source.d * ('rows' in source ? source.rows : source.m);
  const message = `The coordinates have ${digits} digits in base ${source.base}, more than a double holds, so they are cut.`;
  return {
    blob: await compute(context, 'pointsCsv', { source }),
    warnings: source.base ** digits > 2 ** 53 ? [{ code: 'digits-dropped', message }] : [],
  };
}

export default function ExportDialog({ net: initial }: { net: string }): ReactNode {
  const settings = useSettings();
  const { shown, rivals } = useNets();
  const [id, setId] = useState(initial);
  const [format, setFormat] = useState<ExportFormat>('python');
  const [isWhole, setWhole] = useState(true);
  const choices = [shown[0], ...rivals.filter((net) => !net.obstacle || net.id === initial)];
  const choice = choices.find((net) => net.id === id) ?? choices[0];
  const stored = useStoredNets(({ nets }) => nets.find((net) => net.id === choice.id));

  const whole = isWhole ? stored : undefined;
  const fault = useLink(describeSettingFaults);

  const task = useTask([settings, fault, choice, format, isWhole], async (context) => {
    // A whole file owes nothing to the settings.
    const refusal = fault ?? (choice.obstacle && toPlainText(choice.obstacle));
    if (refusal && !whole) throw new InputError(refusal);
    const source = await getSource(context, choice, settings, whole);
    const { blob, warnings } = await getFile(context, source, format);
    const preview =
      (await blob.slice(0, PREVIEW_CHARACTERS).text()) + (blob.size > PREVIEW_CHARACTERS ? '…' : '');
    return { name: fileName(source, format), blob, warnings, preview };
  });
  const file = task.isStale ? undefined : task.data;

  return (
    <Dialog title="Export" onClose={closeDialog}>
      <div className="toolbar">
        <Select
          label="Net"
          value={choice.id}
          options={choices.map((net) => [net.id, net.label])}
          onChange={setId}
        />
        <Select
          label="Format"
          value={format}
          options={Object.entries(LISTINGS).map(([key, { label }]) => [key as ExportFormat, label])}
          onChange={setFormat}
        />
        {stored && (
          <Checkbox
            label="The whole file, not just the $m$ and $s$ on show"
            checked={isWhole}
            onChange={setWhole}
          />
        )}
      </div>
      <p className="help">{LISTINGS[format].help}</p>
      <Scroller label="Preview" className="preview">
        <pre>{file?.preview ?? (task.error ? '' : 'Computing…')}</pre>
      </Scroller>
      {task.error && (
        <p className="callout callout-fault" role="alert">
          {task.error.message}
        </p>
      )}
      {file?.warnings.map(({ message }) => (
        <p key={message} className="callout callout-warning" role="alert">
          {message}
        </p>
      ))}
      <footer>
        <span className="help">{file?.name}</span>
        <button
          type="button"
          className="primary"
          disabled={!file}
          onClick={() => file && download(file.name, file.blob)}
        >
          Download
        </button>
      </footer>
    </Dialog>
  );
}
