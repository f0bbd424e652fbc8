import { lazy, Suspense, useEffect, useLayoutEffect, type ComponentType, type ReactNode } from 'react';
import { closeDialog, useDialog } from '../files/dialogs.ts';
import type { ViewName } from '../link/choices.ts';
import { linkAction, useChoice, useLink } from '../link/link.ts';
import { OpenInInterlace } from '../link/OpenInInterlace.tsx';
import { useTheme } from '../link/theme.ts';
import { Callout } from '../ui/Callout.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { ErrorBoundary, RetryKey } from '../ui/ErrorBoundary.tsx';
import { ExploreView } from '../views/ExploreView.tsx';
import { Header, viewTitle } from './Header.tsx';
import { Meaning } from './Meaning.tsx';
import { MissingCard } from './MissingCard.tsx';
import { StatusBar } from './StatusBar.tsx';

const VIEW_COMPONENTS: Record<ViewName, ComponentType> = {
  explore: ExploreView,
  projections: lazy(() => import('../views/ProjectionsView.tsx')),
  construction: lazy(() => import('../views/ConstructionView.tsx')),
  integration: lazy(() => import('../views/IntegrationView.tsx')),
  paper: lazy(() => import('../views/PaperView.tsx')),
  learn: lazy(() => import('../lessons/LearnView.tsx')),
};
const ImportDialog = lazy(() => import('../files/ImportDialog.tsx'));
const ExportDialog = lazy(() => import('../files/ExportDialog.tsx'));

function LinkFaults(): ReactNode {
  const faults = Object.entries(useLink((link) => link.choiceFaults));
  if (faults.length === 0) return null;
  const without = Object.fromEntries(faults.map(([key]) => [key, undefined]));
  return (
    <Callout tone="fault" className="link-faults" action={linkAction('Leave it out', without)}>
      Part of this link cannot be used. {faults.map(([, message]) => message).join(' ')}
    </Callout>
  );
}

function inDialog(message: ReactNode): ReactNode {
  return (
    <Dialog title="This did not work" onClose={closeDialog}>
      {message}
    </Dialog>
  );
}

function Dialogs(): ReactNode {
  const { dialog, serial } = useDialog();
  return (
    <ErrorBoundary frame={inDialog}>
      <Suspense key={serial}>
        {dialog?.name === 'import' && <ImportDialog uploads={dialog.uploads} />}
        {dialog?.name === 'export' && <ExportDialog net={dialog.net} />}
      </Suspense>
    </ErrorBoundary>
  );
}

/** The theme, the title and the scroll position follow the link. */
function DocumentEffects({ view }: { view: ViewName }): ReactNode {
  const theme = useTheme();
  useLayoutEffect(() => {
    document.documentElement.setAttribute('data-theme', theme);
  }, [theme]);
  useEffect(() => {
    document.title = view === 'explore' ? 'Interlace' : `${viewTitle(view)} · Interlace`;
    scrollTo(0, 0);
  }, [view]);
  return null;
}

function Loading({ view }: { view: ViewName }): ReactNode {
  return (
    <p className="content help" role="status" aria-busy>
      Loading {viewTitle(view)}…
    </p>
  );
}

/** A change of the link may take away whatever made a part fail. */
function RetryWithLink({ children }: { children: ReactNode }): ReactNode {
  const params = useLink((link) => link.params);
  return <RetryKey value={params}>{children}</RetryKey>;
}

/** Nothing that can fail is done here, outside the boundaries: it would take the whole page down. */
export function App(): ReactNode {
  const view = useChoice('view');
  const isEmbedded = useChoice('embed');
  const View = VIEW_COMPONENTS[view];
  return (
    <RetryWithLink>
      <ErrorBoundary>{!isEmbedded && <Header />}</ErrorBoundary>
      <ErrorBoundary>
        <DocumentEffects view={view} />
      </ErrorBoundary>
      <main className={isEmbedded ? 'embedded' : undefined}>
        <h1 className="visually-hidden">Interlace: {viewTitle(view)}</h1>
        <ErrorBoundary>
          <LinkFaults />
          <MissingCard linkKey="card" />
          <MissingCard linkKey="full" />
        </ErrorBoundary>
        {/* This boundary outlives the view, so it also catches a failure while one is taken down. */}
        <ErrorBoundary>
          <Suspense key={view} fallback={<Loading view={view} />}>
            <View />
          </Suspense>
        </ErrorBoundary>
      </main>
      <ErrorBoundary>
        {isEmbedded && (
          <footer className="embed-footer">
            <OpenInInterlace />
          </footer>
        )}
        <StatusBar />
        <Meaning />
      </ErrorBoundary>
      <Dialogs />
    </RetryWithLink>
  );
}
