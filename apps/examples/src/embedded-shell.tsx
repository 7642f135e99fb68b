// A shell as one pane of an Ink app. Try /add milk, then /drop and Tab.
import { Menu, Output, Prompt, Shell } from '@virgule/ink';
import { t } from '@virgule/schema';
import { command, createStore } from '@virgule/store';
import { Box, render, Text } from 'ink';
import type { ReactNode } from 'react';

const basket = new Set<string>();

const add = command({
  name: 'add',
  summary: 'Put something in the basket',
  args: { item: t.string() },
  run({ item }, ctx) {
    basket.add(item);
    ctx.ui.print(`Added ${item}`, { tone: 'success' });
  },
});

const drop = command({
  name: 'drop',
  summary: 'Take something out',
  args: { item: t.choice(() => [...basket]) },
  run: ({ item }) => void basket.delete(item),
});

const session = createStore({ name: 'shop', commands: [add, drop] }).session();

function App({ items }: { items: string[] }): ReactNode {
  return (
    <Box>
      <Box borderStyle="round" flexDirection="column" flexShrink={0} paddingX={1} width={20}>
        <Text bold>Basket</Text>
        <Text>{items.join('\n')}</Text>
      </Box>
      <Box borderStyle="round" flexBasis={0} flexGrow={1} paddingX={1}>
        <Shell session={session}>
          <Output height={6} />
          <Prompt />
          <Menu />
        </Shell>
      </Box>
    </Box>
  );
}

const app = render(<App items={[]} />, { exitOnCtrlC: false });
session.on('executed', () => app.rerender(<App items={[...basket]} />));
await app.waitUntilExit();
