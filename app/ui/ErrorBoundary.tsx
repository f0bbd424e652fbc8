import { Children, Component, createContext, use, type ReactNode } from 'react';
import { Callout } from './Callout.tsx';
import { messageOf } from './notices.ts';

interface Props {
  children: ReactNode;
  /** Puts the message where it will be seen, for a part that has no place in the flow of the page. */
  frame?(message: ReactNode): ReactNode;
}

interface State {
  /** Whether the children have had their second try with these props. */
  wasRetried: boolean;
  error?: unknown;
  hasFailed: boolean;
}

/** How Chromium, Firefox, Safari and Vite word a script or a style sheet that did not arrive. */
const DOWNLOAD_FAILED = /dynamically imported module|module script failed|Unable to preload/i;

function Failure({ error }: { error: unknown }): ReactNode {
  const message = messageOf(error).replace(/\.$/, '');
  return (
    <Callout tone="fault" action={{ label: 'Reload', run: () => location.reload() }} data-failed>
      {DOWNLOAD_FAILED.test(message)
        ? 'This part of the page could not be downloaded. The connection may be down, or the site may have a new version.'
        : `This part of the page failed: ${message}.`}{' '}
      Your settings are in the link, so a reload keeps them.
    </Callout>
  );
}

class Catcher extends Component<Props, State> {
  override state: State = { wasRetried: false, hasFailed: false };

  static getDerivedStateFromError(error: unknown): Partial<State> {
    return { error, hasFailed: true };
  }

  /** New props may be free of whatever caused a failure. */
  override componentDidUpdate(previous: Props): void {
    if (previous !== this.props && this.state.wasRetried)
      this.setState({ wasRetried: false, hasFailed: false });
  }

  /**
   * A first failure may be that of a part on its way out, which says nothing against the part that follows. Errors that
   * come together see the same state here, and so count as one.
   */
  override componentDidCatch(): void {
    this.setState({ wasRetried: true, hasFailed: this.state.wasRetried });
  }

  override render(): ReactNode {
    const { children, frame = (message) => message } = this.props;
    const { hasFailed, wasRetried, error } = this.state;
    if (!hasFailed) return children;
    return wasRetried && frame(<Failure error={error} />);
  }
}

/** Every change of this value gives a failed part another try. */
export const RetryKey = createContext<unknown>(undefined);

/** A part of the page that fails to load or to draw says so, and leaves the rest working. */
export function ErrorBoundary(props: Props): ReactNode {
  use(RetryKey);
  return <Catcher {...props} />;
}

/** Each child fails alone. */
export function Isolated({ children }: { children: ReactNode }): ReactNode {
  return Children.map(children, (child) => <ErrorBoundary>{child}</ErrorBoundary>);
}
