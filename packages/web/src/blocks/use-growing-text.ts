import { useState } from 'react';

/** The text of a stream so far. It only ever grows. */
export interface GrowingText {
  readonly text: string;
  readonly isOpen: boolean;
}

interface Reader<Part> {
  write(text: string): readonly Part[];
  unfinished(): readonly Part[];
  end(): readonly Part[];
}

/** Gives a reader each character once, however often React renders. A finished part stays the same object. */
export function useGrowingText<Part>(
  { text, isOpen }: GrowingText,
  createReader: () => Reader<Part>,
): Part[] {
  const [state] = useState(() => ({ reader: createReader(), length: 0, finished: [] as Part[] }));
  const { reader } = state;
  if (text.length > state.length) {
    state.finished = state.finished.concat(reader.write(text.slice(state.length)));
    state.length = text.length;
  }
  if (!isOpen) state.finished = state.finished.concat(reader.end());
  return state.finished.concat(reader.unfinished());
}
