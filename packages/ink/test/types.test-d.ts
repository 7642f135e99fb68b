import type { Session } from '@virgule/store';
import { expectTypeOf, test } from 'vitest';
import { type BarProps, createRenderer, showComponent, useShell } from '../src/index.js';

interface Chat {
  model: string;
}

test("components and key functions are typed by the app's state", () => {
  const Status = ({ session }: BarProps<Chat>) => session.state.model;
  createRenderer({ components: { status: Status } });
  createRenderer<Chat>({
    components: { header: ({ session }) => session.state.model },
    keys: { f1: (prompt) => expectTypeOf(prompt.session.state).toEqualTypeOf<Chat>() },
  });
  // @ts-expect-error: the state is another
  createRenderer<{ other: number }>({ components: { status: Status } });
  expectTypeOf(useShell<Chat>().session).toEqualTypeOf<Session<Chat>>();
});

test('showComponent gives what its component answers', () => {
  expectTypeOf(showComponent<string>).returns.toEqualTypeOf<Promise<string>>();
});
