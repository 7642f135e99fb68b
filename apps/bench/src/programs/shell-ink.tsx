// The peer of the Ink renderer: the demo's bordered input, menu and status line, written with Ink alone.
import { Box, render, Spacer, Text, useStdout } from 'ink';
import TextInput from 'ink-text-input';
import { type ReactNode, useState } from 'react';
import { menuFor, produce, summaryOf } from './shell-work.js';

function App(): ReactNode {
  const [line, setLine] = useState('');
  const { write } = useStdout();
  const submit = (): void => {
    setLine('');
    void produce(Number(line.split(' ')[1]), (lines) => write(`${lines.join('\n')}\n`));
  };
  return (
    <>
      <Box borderStyle="round" borderDimColor paddingX={1}>
        <Text color="cyan">{'bench> '}</Text>
        <TextInput value={line} onChange={setLine} onSubmit={submit} />
      </Box>
      {(line.startsWith('/') ? menuFor(line.slice(1)) : []).map((name, index) => (
        <Text key={name}>
          {index === 0 ? '›' : ' '}{' '}
          <Text bold underline>
            {line.slice(1)}
          </Text>
          {name.slice(line.length - 1)} <Text dimColor>{summaryOf(name)}</Text>
        </Text>
      ))}
      <Box paddingX={2}>
        <Text color="cyan">folder</Text>
        <Spacer />
        <Text dimColor>0 open to-dos</Text>
      </Box>
    </>
  );
}

render(<App />, { incrementalRendering: true, maxFps: 0 });
