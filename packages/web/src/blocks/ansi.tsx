import { createLightStreamFormatter } from '@virgule/format/light';
import type { ReactNode } from 'react';
import { type GrowingText, useGrowingText } from './use-growing-text.js';

function createReader() {
  const formatter = createLightStreamFormatter({ format: 'ansi', width: () => Infinity });
  return {
    write: (text: string) => [formatter.write(text)],
    unfinished: () => formatter.unfinished(1),
    end: () => [formatter.end()],
  };
}

/** Another program's output, as a pipe would get it: each line's last drawing, with no colour. */
export default function Ansi(stream: GrowingText): ReactNode {
  return useGrowingText(stream, createReader).join('');
}
