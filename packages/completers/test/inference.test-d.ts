import { createStore, mode } from '@virgule/store';
import { expectTypeOf, test } from 'vitest';
import { cached, chain, delimited } from '../src/index.js';

const words = () => ['ant'];

test('a wrapped completer fits text, with or without state or data', () => {
  createStore({ name: 'app', onText() {}, completeText: cached(words) });
  createStore({ name: 'app', onText() {}, completeText: cached(async ({ text }) => [text]) });
  createStore({ name: 'app', state: { count: 1 }, onText() {}, completeText: chain(words, cached(words)) });
  mode({ name: 'chat', onText() {}, completeText: cached(words) });
  mode({ name: 'chat', data: () => ({ count: 1 }), onText() {}, completeText: delimited(words) });
});

test('it sees the state that the store is declared with', () => {
  createStore<{ count: number }>({
    name: 'app',
    completeText: cached(({ state }) => {
      expectTypeOf(state.count).toEqualTypeOf<number>();
      return [];
    }),
  });
});

test('a completer that needs another state is refused', () => {
  createStore({
    name: 'app',
    state: { count: 1 },
    // @ts-expect-error the state has no names
    completeText: cached<{ state: { names: string[] } }>(words),
  });
});
