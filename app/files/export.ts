import type { NetSource } from '../../src/api/source.ts';
import type { Sizes } from '../../src/nets/net.ts';
import { describeSettingFaults, useLink } from '../link/link.ts';
import { workloadOf } from '../link/workload.ts';
import { getRule } from '../results/rule.ts';
import { duration } from '../text/numbers.ts';
import { download } from '../ui/download.ts';
import { dismissById, notify } from '../ui/notices.ts';
import { MAX_SECONDS_WITHOUT_RUN, runAction } from '../work/activity.ts';
import { compute, type Context } from '../work/compute.ts';

/** With underscores, since Python and MATLAB take a file's name as an identifier. */
export function fileName({ base, m, s, d }: Sizes, ending: string): string {
  return `interlace_b${base}_m${m}_s${s}_d${d}${ending}`;
}

const REFUSAL = 'export-refusal';

useLink.subscribe((link, previous) => {
  if (link.settingFaults !== previous.settingFaults) dismissById(REFUSAL);
});

async function saveJson(context: Context, source: NetSource): Promise<void> {
  const { text } = await compute(context, 'write', { source, format: 'json' });
  download(fileName(source, '.json'), text);
}

/** Downloads a net that owes nothing to the settings. */
export const exportNet = (net: NetSource): void => void runAction((context) => saveJson(context, net));

/** Downloads a rule as JSON, once it is ready: by default, the one for the current settings. */
export function exportRule(own?: NetSource): void {
  const fault = describeSettingFaults(useLink.getState());
  if (fault) {
    notify({ id: REFUSAL, text: `Nothing was exported. ${fault}` });
    return;
  }
  const { settings } = useLink.getState();
  const seconds = own ? 0 : workloadOf(settings).searchSeconds;
  const time = seconds > MAX_SECONDS_WITHOUT_RUN ? `, in about ${duration(seconds)}` : '';
  const save = async (context: Context): Promise<void> =>
    saveJson(context, own ?? (await getRule(context, settings)));
  void runAction(save, `Building the rule to export${time}`, seconds);
}
