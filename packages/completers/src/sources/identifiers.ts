import type { Completer } from '@virgule/schema';
import { findWord, type OwnWord } from '../engine/own-word.js';
import { textOf } from '../ranking/ranker.js';

const nameCharacter = /[\p{L}\p{M}\p{N}_$]/u;
/** Where nothing has been typed of a name, one may still be about to start. */
const beforeName = /^[\s.,([]?$/;

function nameAt(line: string, cursor: number): Pick<OwnWord, 'from' | 'to' | 'text'> {
  let [from, to] = [cursor, cursor];
  while (nameCharacter.test(line.charAt(from - 1))) from--;
  while (nameCharacter.test(line.charAt(to))) to++;
  return { from, to, text: line.slice(from, cursor) };
}

/** Completes the name at the cursor in code, such as `pri` in `max(b.pri)`, and leaves the signs around it alone. */
export function identifiers<Seen = unknown>(completer: Completer<Seen>): Completer<NoInfer<Seen>> {
  /** In an argument, or behind another completer, a candidate has to be all of the text. */
  const completeWhole: Completer<Seen> = async (request) => {
    const { from, text } = nameAt(request.text, request.text.length);
    return [...(await completer({ ...request, text }))].map((candidate) => ({
      ...(typeof candidate === 'string' ? {} : candidate),
      value: request.text.slice(0, from) + textOf(candidate),
    }));
  };
  return Object.assign(completeWhole, {
    [findWord](line: string, cursor: number): OwnWord {
      const name = nameAt(line, cursor);
      const isExpected = name.text !== '' || beforeName.test(line.charAt(cursor - 1));
      // A name that needs quotes brings its own, which must not follow one that was typed.
      const isInQuotes = line[name.from - 1] === '"';
      const write = (value: string): string =>
        isInQuotes ? value.replace(line[name.to] === '"' ? /^"|"$/g : /^"/, '') : value;
      return { ...name, completer: isExpected ? (completer as Completer) : () => [], write };
    },
  });
}
