import '@fontsource-variable/inter/wght.css';
import './styles/base.css';
import './styles/layout.css';
import './styles/controls.css';
import './styles/nets.css';
import './styles/fields.css';
import './styles/figures.css';
import './styles/tables.css';
import './styles/files.css';
import './styles/alone.css';
import { createRoot } from 'react-dom/client';
import { App } from './shell/App.tsx';
import { acceptDropsAndPastes } from './files/dialogs.ts';
import { loadPlotly } from './plots/plotly.ts';
import { loadStoredNets } from './storage/stored-nets.ts';
import { offerUpdates } from './shell/updates.ts';

const root = document.getElementById('root') as HTMLElement;

// Otherwise index.html has said why the page cannot run here.
if (!root.hasAttribute('data-cannot-run')) {
  // The first plot reports a failure to load.
  loadPlotly().catch(() => undefined);
  void loadStoredNets();
  acceptDropsAndPastes();
  createRoot(root).render(<App />);
  offerUpdates();
}
