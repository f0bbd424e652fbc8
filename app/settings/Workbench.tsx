import { useSyncExternalStore, type ReactNode } from 'react';
import { useChoice, useHasSettingFault } from '../link/link.ts';
import { ErrorBoundary, Isolated } from '../ui/ErrorBoundary.tsx';
import { IsInputAtFault } from '../work/outdated.ts';
import { BenchContext } from './bench.ts';
import { SettingsPanel } from './SettingsPanel.tsx';

const narrow = matchMedia('(max-width: 760px)');

function watchWidth(onChange: () => void): () => void {
  narrow.addEventListener('change', onChange);
  return () => narrow.removeEventListener('change', onChange);
}

interface Props {
  /** Above the settings, except in a frame. */
  lede?: ReactNode;
  atHand?: ReactNode;
  children: ReactNode;
}

/** A view with the settings beside it, or folded above it on a phone and in a frame. */
export function Workbench({ lede, atHand, children }: Props): ReactNode {
  const isNarrow = useSyncExternalStore(watchWidth, () => narrow.matches);
  const isEmbedded = useChoice('embed');
  const hasFault = useHasSettingFault();
  return (
    <div className={isEmbedded || isNarrow ? 'workbench-folded' : 'workbench'}>
      <ErrorBoundary>
        <SettingsPanel>{!isEmbedded && lede}</SettingsPanel>
      </ErrorBoundary>
      <div className="content" tabIndex={-1}>
        <IsInputAtFault value={hasFault}>
          <BenchContext value={{ atHand }}>
            <Isolated>{children}</Isolated>
          </BenchContext>
        </IsInputAtFault>
      </div>
    </div>
  );
}
