import type { DOMElement } from 'ink';
import { type RefObject, useLayoutEffect, useRef, useState } from 'react';
import type { Position } from '../context.js';

function positionOf(element: DOMElement): Position {
  let [x, y] = [0, 0];
  for (let node: DOMElement | undefined = element; node; node = node.parentNode) {
    x += node.yogaNode?.getComputedLeft() ?? 0;
    y += node.yogaNode?.getComputedTop() ?? 0;
  }
  return { x, y };
}

/** The height of all that Ink draws with an element. */
export function heightOfRoot(element: DOMElement): number {
  return element.parentNode ? heightOfRoot(element.parentNode) : (element.yogaNode?.getComputedHeight() ?? 0);
}

/**
 * Measures the `<Box>` that is given the ref, and renders again if it has moved sideways or changed its width.
 * Rows come and go far more often, so `y` is only followed on request.
 */
export function useBox(
  expectedWidth: number,
  follows: 'x' | 'x and y' = 'x',
): Position & { readonly ref: RefObject<DOMElement | null>; readonly width: number } {
  const ref = useRef<DOMElement>(null);
  const [box, setBox] = useState({ x: 0, y: 0, width: expectedWidth });
  useLayoutEffect(() => {
    if (!ref.current) return;
    const position = positionOf(ref.current);
    const { x, y } = follows === 'x' ? { ...position, y: 0 } : position;
    const width = Math.floor(ref.current.yogaNode?.getComputedWidth() ?? 0) || expectedWidth;
    if (x !== box.x || y !== box.y || width !== box.width) setBox({ x, y, width });
  });
  return { ...box, ref };
}
