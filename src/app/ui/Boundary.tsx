import { Component, type ReactNode } from 'react';
import { Button } from './Button';

interface BoundaryProps {
  /** When it changes, the children get another try. */
  retryOn?: unknown;
  children: ReactNode;
}

/** Keeps a part that throws, or fails to load, from taking the page and the user's text with it. */
export class Boundary extends Component<BoundaryProps, { cause?: string }> {
  override state: { cause?: string } = {};

  static getDerivedStateFromError(error: unknown): { cause: string } {
    return { cause: error instanceof Error ? error.message : String(error) };
  }

  override componentDidUpdate(before: BoundaryProps): void {
    if (this.state.cause !== undefined && before.retryOn !== this.props.retryOn) this.setState({ cause: undefined });
  }

  override render(): ReactNode {
    if (this.state.cause === undefined) return this.props.children;
    return (
      <div className="empty" role="alert">
        <p>This part could not be shown: {this.state.cause}</p>
        <Button small onClick={() => this.setState({ cause: undefined })}>
          Try again
        </Button>
      </div>
    );
  }
}
