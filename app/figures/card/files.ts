// A card as a file. This loads when something is first saved.
import { withCurves } from '../../plots/curve-table.ts';
import { figureSvg, toPng } from '../../plots/save.ts';
import type { Drawing, Medium } from '../../plots/spec.ts';
import { describeFacts, factsOf, fileNameOf, withFacts, type About } from '../../text/about.ts';
import { tableCsv, tableLatex, type Table } from '../../text/table.ts';
import { download } from '../../ui/download.ts';

export type Ending = 'png' | 'svg' | 'csv' | 'tex';

export interface Content {
  name: string;
  /** In markup. */
  title: string;
  about: About;
  plots: Map<HTMLElement, Drawing>;
  table?(): Table;
}

/** Curves are the same in any medium. */
const ANY_MEDIUM: Medium = { theme: 'light', width: 600, height: 400, maxMarkers: 0 };

function wholeTable({ plots, table }: Content): Table {
  const charts = [...plots.values()].flatMap((drawing) => drawing(ANY_MEDIUM).curves ?? []);
  return charts.reduce(withCurves, table?.()) as Table;
}

export async function saveCard(content: Content, ending: Ending): Promise<void> {
  const facts = factsOf(content.about);
  const note = describeFacts(content.title, facts, content.about.hasPins);
  const writers = {
    png: async () => toPng(await figureSvg(content.plots, note)),
    svg: () => figureSvg(content.plots, note),
    csv: () => tableCsv(withFacts(wholeTable(content), facts)),
    tex: () => tableLatex(wholeTable(content), note),
  };
  download(`${fileNameOf(content.name, facts)}.${ending}`, await writers[ending]());
}
