import '@fontsource-variable/inter/wght.css';
import './styles/base.css';
import './styles/layout.css';
import './styles/controls.css';
import './styles/fields.css';
import './styles/figures.css';
import './styles/tables.css';
import './styles/files.css';
import { createRoot } from 'react-dom/client';
import { registerSW } from 'virtual:pwa-register';
import { App } from './App.tsx';
import { acceptDropsAndPastes } from './files/dialogs.ts';
import { loadPlotly } from './plots/plotly.ts';
import { notify } from './state/notices.ts';
import { loadShelf } from './state/shelf.ts';

const root = document.getElementById('root') as HTMLElement;

// Otherwise index.html has said why the page cannot run here.
if (!root.hasAttribute('data-cannot-run')) {
  // The first plot reports a failure to load.
  loadPlotly().catch(() => undefined);
  void loadShelf();
  acceptDropsAndPastes();
  createRoot(root).render(<App />);
  const update = registerSW({
    onNeedRefresh: () =>
      notify({
        id: 'update',
        text: 'A new version of Interlace is ready.',
        action: { label: 'Reload', run: () => void update() },
      }),
  });
}
