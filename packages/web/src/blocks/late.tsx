import { Component, lazy, type ReactNode, Suspense } from 'react';
import { keepSpaces, Text } from './text.js';

// Each of these brings a library, so it is fetched when it is first drawn.
export const Markdown = /* @__PURE__ */ lazy(() => import('./markdown.js'));
export const Diff = /* @__PURE__ */ lazy(() => import('./diff.js'));
export const Ansi = /* @__PURE__ */ lazy(() => import('./ansi.js'));

interface GuardProps {
  /** The text to show as it is, if the children cannot be drawn. */
  readonly source: string | undefined;
  readonly children: ReactNode;
}

/** Waits for a part that is fetched late. One that fails to load or to draw does not take the page down with it. */
export class Guard extends Component<GuardProps, { readonly reason?: string }> {
  override state: { readonly reason?: string } = {};

  static getDerivedStateFromError(thrown: unknown): { reason: string } {
    return { reason: String(thrown) };
  }

  override render(): ReactNode {
    const { source = '', children } = this.props;
    const { reason } = this.state;
    if (reason === undefined) return <Suspense>{children}</Suspense>;
    return (
      <div style={keepSpaces}>
        <Text of={[{ text: `This output could not be drawn. ${reason}\n`, tone: 'error' }, source]} />
      </div>
    );
  }
}
