import { failure } from '@virgule/store';

/** What a pipe handed over, as items: a list as it is, and text by its lines. */
export function itemsOf(input: unknown, example: string): readonly unknown[] {
  if (input === undefined) throw failure('Nothing was piped in.', { hint: `Try: ${example}` });
  if (typeof input === 'string') return input === '' ? [] : input.replace(/\n$/, '').split('\n');
  return Array.isArray(input) ? input : [input];
}
