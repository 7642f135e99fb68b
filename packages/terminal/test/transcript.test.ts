import { expect, onTestFinished, test, vi } from 'vitest';
import { Transcript } from '../src/transcript.js';

/** A transcript whose clock stands still, so that every piece but the first comes in quick succession. */
function open() {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] });
  onTestFinished(() => void vi.useRealTimers());
  const prints = [];
  const scrollback = { width: () => 40, print: (text) => prints.push(text), clear() {}, changed() {} };
  const transcript = new Transcript(scrollback, {});
  return { transcript, prints, markdown: () => transcript.stream({ format: 'markdown' }) };
}

test('quick pieces of Markdown are parsed together, and soon, and a slow one at once', async () => {
  const { transcript, prints, markdown } = open();
  const stream = markdown();
  await transcript.flushed();
  for (const piece of ['a\n\n', 'b\n\n', 'c\n\n']) stream.write(piece);
  expect(prints).toEqual(['a\n']);
  vi.advanceTimersByTime(16);
  stream.write('d\n\n');
  expect([prints, vi.getTimerCount()]).toEqual([['a\n', '\nb\n\nc\n', '\nd\n'], 0]);
});

test('only so much Markdown is held for a writer that never yields', async () => {
  const { transcript, prints, markdown } = open();
  const stream = markdown();
  await transcript.flushed();
  for (let n = 0; n < 5000; n++) stream.write('word\n\n');
  expect(prints.join('').length).toBeGreaterThan(20_000);
});

test.each([true, false])(
  'Markdown keeps its place among other output (formatter loaded: %s)',
  async (isLoaded) => {
    const { transcript, prints, markdown } = open();
    transcript.show({ type: 'markdown', text: '1' });
    if (isLoaded) await transcript.flushed();
    const [one, other] = [markdown(), markdown()];
    one.write('2\n\n');
    one.write('3\n\n');
    other.write('4\n\n');
    one.write('5\n\n');
    transcript.show({ type: 'text', text: '6' });
    const loading = transcript.flushed();
    one.write('7\n\n');
    await loading;
    one.write('8\n\n');
    await transcript.flushed();
    expect(prints.join('').replaceAll('\n', '')).toBe('12345678');
  },
);
