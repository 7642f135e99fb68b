// The peer of the Ink renderer: the demo's bordered input, menu and status line, written with Ink alone.
import { Box, render, Text, useStdout } from 'ink';
import TextInput from 'ink-text-input';
import { type ReactNode, useState } from 'react';
import { menuFor, menuNames, produce, summaryOf } from './shell-work.js';

function App(): ReactNode {
  const [line, setLine] = useState('');
  const { write } = useStdout();
  const submit = (): void => {
    setLine('');
    void produce(Number(line.split(' ')[1]), (lines) => write(`${lines.join('\n')}\n`));
  };
  const typed = line.slice(1);
  const shown = line.startsWith('/') ? menuFor(typed) : [];
  const more =
    shown.length > 0 ? menuNames.filter((name) => name.startsWith(typed)).length - shown.length : 0;
  return (
    <>
      <Box borderStyle="round" borderDimColor paddingX={1}>
        <Text color="cyan">{'bench> '}</Text>
        <TextInput value={line} onChange={setLine} onSubmit={submit} />
      </Box>
      <Box flexDirection="column" marginLeft={8}>
        {shown.map((name, index) => (
          <Text key={index}>
            {index === 0 ? <Text dimColor>›</Text> : ' '}{' '}
            <Text bold underline>
              {typed}
            </Text>
            {name.slice(typed.length)}
            {'  '}
            <Text dimColor>{summaryOf(name)}</Text>
          </Text>
        ))}
        {more > 0 && <Text dimColor>{`  ${more} more`}</Text>}
      </Box>
      <Box paddingX={2} justifyContent="space-between">
        <Text color="cyan">folder</Text>
        <Text dimColor>0 open to-dos</Text>
      </Box>
    </>
  );
}

render(<App />, { incrementalRendering: true, maxFps: 0 });
