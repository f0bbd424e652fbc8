import type { NetSource } from '../../src/api/source.ts';
import { describeSettingFaults, useLink } from '../link/link.ts';
import { getRule } from '../results/rule.ts';
import { download } from '../ui/download.ts';
import { dismissById, notify } from '../ui/notices.ts';
import { runAction } from '../work/activity.ts';
import { compute } from '../work/compute.ts';
import type { Sizes } from '../work/jobs.ts';

/** With underscores, since Python and MATLAB take a file's name as an identifier. */
export function fileName({ base, m, s, d }: Sizes, ending: string): string {
  return `interlace_b${base}_m${m}_s${s}_d${d}${ending}`;
}

const REFUSAL = 'export-refusal';

useLink.subscribe((link, previous) => {
  if (link.settingFaults !== previous.settingFaults) dismissById(REFUSAL);
});

/** Downloads a rule as JSON, once it is ready: by default, the one for the current settings. */
export function exportRule(own?: NetSource): void {
  const fault = describeSettingFaults(useLink.getState());
  if (fault) {
    notify({ id: REFUSAL, text: `Nothing was exported. ${fault}` });
    return;
  }
  void runAction(async (context) => {
    const rule = own ?? (await getRule(context, useLink.getState().settings));
    const { text } = await compute(context, 'write', { source: rule, format: 'json' });
    download(fileName(rule, '.json'), text);
  });
}
