import type { ReactNode } from 'react';
import { plural } from '../../../src/errors.ts';
import { adoptSettings, adoptSizes } from '../../files/adopt-settings.ts';
import { openDialog } from '../../files/dialogs.ts';
import { mayBeInterlaced, withInterlacedBy } from '../../files/interlaced-by.ts';
import { Swatch } from '../../plots/Swatch.tsx';
import { showNet, useNets } from '../../results/chosen-nets.ts';
import { describeCloud, useCloudChoices, type CloudChoice } from '../../results/imported-clouds.ts';
import { importedStyle } from '../../results/net-styles.ts';
import {
  deleteNet,
  isImport,
  storeNet,
  useStoredNets,
  type StoredCloud,
  type StoredNet,
} from '../../storage/stored-nets.ts';
import { Button } from '../../ui/Button.tsx';
import { Checkbox, Select, type Options } from '../../ui/controls.tsx';
import { notify } from '../../ui/notices.ts';
import { Help } from '../../ui/Rich.tsx';
import { Card } from '../card/Card.tsx';

function remove(stored: StoredNet | StoredCloud): void {
  showNet(stored.id, false);
  void deleteNet(stored);
  const undo = (): void => {
    void storeNet(stored);
    showNet(stored.id, true);
  };
  notify({ id: 'import', text: `Removed ${stored.name}.`, action: { label: 'Undo', run: undo } });
}

function factorsUpTo(most: number, label: (factor: number) => string): Options<number> {
  return Array.from({ length: Math.min(8, most) }, (_, i) => [i + 1, label(i + 1)]);
}

function ImportedCloud({ stored, choice }: { stored: StoredCloud; choice: CloudChoice }): ReactNode {
  const { id, name, cloud } = stored;
  return (
    <li aria-label={name}>
      <div>
        <strong>
          <Swatch style={choice.style} /> {name}
        </strong>
        <Help>{`A cloud of ${describeCloud(cloud)}`}</Help>
      </div>
      <div className="toolbar">
        <Checkbox label="Show" checked={choice.isShown} onChange={(isShown) => showNet(id, isShown)} />
        <Button label="Use its sizes" onClick={() => adoptSizes(cloud)} />
        <Button label="Remove" onClick={() => remove(stored)} />
      </div>
      <p className="help import-notes">{cloud.reason}</p>
    </li>
  );
}

export function ImportedNets(): ReactNode {
  const { nets: storedNets, clouds } = useStoredNets();
  const nets = storedNets.filter(isImport);
  const choices = useCloudChoices();
  const { shown, blocked } = useNets();
  if (nets.length + clouds.length === 0) return null;
  return (
    <Card name="imported-nets" title={clouds.length > 0 ? 'Imports' : 'Imported nets'}>
      <ul className="imports">
        {nets.map((stored, index) => {
          const { id, name, net, d } = stored;
          return (
            <li key={id} aria-label={name}>
              <div>
                <strong>
                  <Swatch style={importedStyle(index)} /> {name}
                </strong>
                <Help>{`${net.format}: ${net.interlacedBy ? plural(net.s * net.d, 'component') : plural(net.s * net.d, 'matrix', 'matrices')} of ${net.rows} × ${net.m} in base ${net.base}`}</Help>
              </div>
              <div className="toolbar">
                <Checkbox
                  label="Show"
                  checked={[...shown, ...blocked].some((other) => other.id === id)}
                  onChange={(isShown) => showNet(id, isShown)}
                />
                {mayBeInterlaced(stored) && (
                  <Select
                    label="Interlaced already"
                    value={net.interlacedBy ?? 1}
                    options={factorsUpTo(net.d * net.rows, (factor) =>
                      factor === 1 ? 'No' : `By ${factor}`,
                    )}
                    onChange={(factor) => void storeNet(withInterlacedBy(stored, factor))}
                  />
                )}
                {!net.interlacedBy && (
                  <Select
                    label="Interlace by"
                    value={d}
                    options={factorsUpTo(net.s * net.d, String)}
                    onChange={(factor) => void storeNet({ ...stored, d: factor })}
                  />
                )}
                <Button label="Use its settings" onClick={() => adoptSettings(id)} />
                <Button label="Convert" onClick={() => openDialog({ name: 'export', net: id })} />
                <Button label="Remove" onClick={() => remove(stored)} />
              </div>
              {net.warnings.length > 0 && (
                <p className="help import-notes">{net.warnings.map(({ message }) => message).join(' ')}</p>
              )}
            </li>
          );
        })}
        {clouds.map((stored, i) => (
          <ImportedCloud key={stored.id} stored={stored} choice={choices[i]} />
        ))}
      </ul>
    </Card>
  );
}
