import type { Format } from '../../src/formats/write.ts';
import type { NetSource } from '../../src/api/source.ts';
import { describeSettingFaults, useLink } from '../link/link.ts';
import { getRule } from '../results/rule.ts';
import { download } from '../ui/download.ts';
import { dismissById, notify } from '../ui/notices.ts';
import { runAction } from '../work/activity.ts';
import { compute } from '../work/compute.ts';
import type { Sizes } from '../work/jobs.ts';

export type ExportFormat = Format | 'csv';

export const EXPORT_FORMATS: Record<ExportFormat, { name: string; ending: string; help: string }> = {
  json: {
    name: 'JSON',
    ending: '.json',
    help: 'Everything about the rule, exactly. Interlace opens it again.',
  },
  python: {
    name: 'Python',
    ending: '.py',
    help: 'A NumPy program that makes the points, with the QMCPy call beside it.',
  },
  julia: { name: 'Julia', ending: '.jl', help: 'A program that makes the points, and needs no package.' },
  matlab: { name: 'MATLAB / Octave', ending: '.m', help: 'A script that leaves the points in x.' },
  csv: {
    name: 'Points as CSV',
    ending: '.csv',
    help: 'One point to a line, in natural order from point 0, not randomized, with no header.',
  },
  dnet: {
    name: 'LDData dnet, interlaced',
    ending: '_dnet.txt',
    help: 'The s interlaced matrices, ready for any digital net generator.',
  },
  'dnet-components': {
    name: 'LDData dnet, components',
    ending: '_components.txt',
    help: 'The d·s plain matrices, for tools that scramble before they interlace.',
  },
  plattice: {
    name: 'LDData plattice',
    ending: '_plattice.txt',
    help: 'The modulus and the d·s polynomials.',
  },
  ssj: {
    name: 'SSJ',
    ending: '_ssj.txt',
    help: 'The interlaced matrices in 31 bits, for the Java library SSJ.',
  },
};

/** With underscores, since Python and MATLAB take a file's name as an identifier. */
export function fileName({ base, m, s, d }: Sizes, format: ExportFormat): string {
  return `interlace_b${base}_m${m}_s${s}_d${d}${EXPORT_FORMATS[format].ending}`;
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
    download(fileName(rule, 'json'), text);
  });
}
