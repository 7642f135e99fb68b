import { createStreamFormatter, formatBlock } from '@virgule/format';
import type { Ui } from '@virgule/store';

/** A Ui that hands its output to `write` as a pipe would get it: with no colour, and no line broken to fit. */
export function plainTextUi(write: (data: string | Uint8Array) => void): Ui {
  return {
    show(block) {
      const text = formatBlock(block);
      if (text !== '' || block.type === 'text') write(`${text}\n`);
    },
    stream({ format }) {
      const formatter = createStreamFormatter({ format, width: () => Infinity });
      return { write: (text) => write(formatter.write(text)), end: () => write(formatter.end()) };
    },
    write(data) {
      write(data);
      return true;
    },
  };
}
