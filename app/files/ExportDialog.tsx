import { useState, type ReactNode } from 'react';
import { InputError } from '../../src/errors.ts';
import { isPointFormat, LISTINGS, type ExportFormat } from '../../src/formats/table.ts';
import type { Order } from '../../src/points/order.ts';
import { describeSettingFaults, useLink, useSettings } from '../link/link.ts';
import { useNets } from '../results/chosen-nets.ts';
import { useStoredNets } from '../storage/stored-nets.ts';
import { toPlainText } from '../text/markup.ts';
import { Button } from '../ui/Button.tsx';
import { Callout } from '../ui/Callout.tsx';
import { Checkbox, Select, type Options } from '../ui/controls.tsx';
import { Scroller } from '../ui/DataTable.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { download } from '../ui/download.ts';
import { useTask } from '../work/task.ts';
import { closeDialog } from './dialogs.ts';
import { getFile, getSource } from './export-file.ts';

const ORDERS: Options<Order> = [
  ['natural', 'Natural'],
  ['gray', 'Gray code, as in SciPy'],
];

/** The sentences are those of the files, where a power is written as 2^k. */
function toSuperscripts(sentence: string): ReactNode[] {
  return sentence
    .split(/\^(\w+|\([^)]*\))/)
    .map((part, i) => (i % 2 === 1 ? <sup key={i}>{part.replace(/[()]/g, '')}</sup> : part));
}

export default function ExportDialog({ net: initial }: { net: string }): ReactNode {
  const settings = useSettings();
  const { shown, rivals } = useNets();
  const [id, setId] = useState(initial);
  const [format, setFormat] = useState<ExportFormat>('python');
  const [order, setOrder] = useState<Order>('natural');
  const [isWhole, setWhole] = useState(true);
  const pinned = shown.filter((net) => net.pin && net.kind === 'tailored');
  const choices = [shown[0], ...pinned, ...rivals.filter((net) => !net.obstacle || net.id === initial)];
  const choice = choices.find((net) => net.id === id) ?? choices[0];
  const stored = useStoredNets(({ nets }) => nets.find((net) => net.id === choice.id));

  const whole = isWhole ? stored : undefined;
  const fault = useLink(describeSettingFaults);

  const task = useTask([settings, fault, choice, format, order, isWhole], async (context) => {
    // A whole file owes nothing to the settings.
    const refusal = fault ?? (choice.obstacle && toPlainText(choice.obstacle));
    if (refusal && !whole) throw new InputError(refusal);
    const source = await getSource(context, choice, settings, whole);
    return getFile(context, source, format, order);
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
        {isPointFormat(format) && <Select label="Order" value={order} options={ORDERS} onChange={setOrder} />}
        {stored && (
          <Checkbox
            label="The whole file, not just the $m$ and $s$ on show"
            checked={isWhole}
            onChange={setWhole}
          />
        )}
      </div>
      <p className="help">{LISTINGS[format].help}</p>
      <ul className="callout usage" aria-label="How to use the points" hidden={task.error !== undefined}>
        {file?.usage.map((sentence) => (
          <li key={sentence}>{toSuperscripts(sentence)}</li>
        ))}
      </ul>
      <Scroller label="Preview" className="preview">
        <pre>{file?.preview ?? (task.error ? '' : 'Computing…')}</pre>
      </Scroller>
      {task.error && <Callout tone="fault">{task.error.message}</Callout>}
      {file?.warnings.map(({ message }) => (
        <Callout key={message} tone="warning" role="alert">
          {message}
        </Callout>
      ))}
      <footer>
        <span className="help">{file?.name}</span>
        <Button
          label="Download"
          className="primary"
          disabled={!file}
          onClick={() => file && download(file.name, file.blob)}
        />
      </footer>
    </Dialog>
  );
}
