import type { DOMElement } from 'ink';
import {
  createContext,
  type RefObject,
  useContext,
  useLayoutEffect,
  useRef,
  useState,
  useSyncExternalStore,
} from 'react';
import type { Canvas } from '../view/frame.js';
import type { Embedding } from './embedding.js';

/** What `<Shell>` gives its parts. */
export interface Surroundings {
  readonly ink: typeof import('ink');
  readonly host: Embedding;
  readonly isActive: boolean;
}

export const ShellContext = createContext<Surroundings | undefined>(undefined);

/** A part's surroundings and place. It renders again whenever the shell changes. */
export function usePart(name: string): Surroundings & {
  readonly ref: RefObject<DOMElement | null>;
  readonly canvas: Canvas;
  readonly origin: { readonly x: number; readonly y: number };
} {
  const surroundings = useContext(ShellContext);
  if (!surroundings) throw new Error(`<${name}> has to be inside a <Shell>.`);
  const { host } = surroundings;
  useSyncExternalStore(host.subscribe, host.frame);
  const ref = useRef<DOMElement>(null);
  const [box, setBox] = useState({ x: 0, y: 0, width: 0 });
  useLayoutEffect(() => {
    const next = { x: 0, y: 0, width: ref.current?.yogaNode?.getComputedWidth() ?? 0 };
    for (let node = ref.current ?? undefined; node; node = node.parentNode) {
      next.x += node.yogaNode?.getComputedLeft() ?? 0;
      next.y += node.yogaNode?.getComputedTop() ?? 0;
    }
    if (next.x !== box.x || next.y !== box.y || next.width !== box.width) setBox(next);
  });
  // Ink wipes the scrollback once an app is as tall as the window, so no part takes more than a third of it.
  const canvas = {
    width: box.width || host.width(),
    height: Math.max(1, Math.floor(host.height() / 3)),
    theme: host.theme,
  };
  return { ...surroundings, ref, canvas, origin: box };
}
