import { Component, type ReactNode } from 'react';

interface Props {
  children: ReactNode;
  /** When this changes, the children get another try. */
  resetKey?: unknown;
}

interface State {
  error?: Error;
  resetKey?: unknown;
}

/** A part of the page that fails to load or to draw says so, and leaves the rest working. */
export class ErrorBoundary extends Component<Props, State> {
  override state: State = {};

  static getDerivedStateFromError(error: Error): State {
    return { error };
  }

  static getDerivedStateFromProps({ resetKey }: Props, state: State): State | null {
    return resetKey === state.resetKey ? null : { error: undefined, resetKey };
  }

  override render(): ReactNode {
    if (!this.state.error) return this.props.children;
    return (
      <p className="callout callout-fault" role="alert" data-failed>
        <span>
          This part of the page failed: {this.state.error.message}. Your settings are in the link, so a reload
          keeps them.
        </span>
        <button type="button" onClick={() => location.reload()}>
          Reload
        </button>
      </p>
    );
  }
}
