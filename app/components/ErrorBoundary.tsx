import { Component, type ReactNode } from 'react';

/** A part of the page that fails to load or to draw says so, and leaves the rest working. */
export class ErrorBoundary extends Component<{ children: ReactNode }, { error?: Error }> {
  override state: { error?: Error } = {};

  static getDerivedStateFromError(error: Error): { error: Error } {
    return { error };
  }

  override render(): ReactNode {
    if (!this.state.error) return this.props.children;
    return (
      <p className="callout callout-fault" role="alert">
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
