import { expect, test } from 'vitest';
import { Transcript } from '../src/state/transcript.js';

const textsOf = ({ entries }) => entries.map((entry) => entry.text ?? entry.block.text);
const block = (text) => ({ type: 'block', block: { type: 'text', text } }) as const;

test('only the newest entries are kept', () => {
  const transcript = new Transcript(2, () => {});
  for (const text of ['a', 'b', 'c']) transcript.add(block(text));
  expect(textsOf(transcript)).toEqual(['b', 'c']);
});

test('a stream grows in its place, and goes on after the output is cleared', () => {
  const transcript = new Transcript(10, () => {});
  const stream = transcript.stream({});
  stream.write('a');
  transcript.add(block('between'));
  stream.write('b');
  expect(textsOf(transcript)).toEqual(['ab', 'between']);
  transcript.clear();
  stream.write('c');
  stream.end();
  expect(transcript.entries).toMatchObject([{ text: 'c', isOpen: false }]);
});
