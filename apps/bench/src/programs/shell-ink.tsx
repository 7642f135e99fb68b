import { Box, render, Static, Text } from 'ink';
import TextInput from 'ink-text-input';
import { type ReactNode, useEffect, useState } from 'react';
import { menuFor, produce, summaryOf } from './shell-work.js';

function App(): ReactNode {
  const [line, setLine] = useState('');
  const [output, setOutput] = useState<{ lines: string[]; onDrawn?: () => void }>({ lines: [] });
  useEffect(() => output.onDrawn?.(), [output]);

  const submit = (): void => {
    setLine('');
    // Waiting for each batch keeps React from joining them, which would slow Ink down.
    void produce(
      Number(line.split(' ')[1]),
      (batch) =>
        new Promise<void>((onDrawn) => setOutput(({ lines }) => ({ lines: lines.concat(batch), onDrawn }))),
    );
  };

  return (
    <>
      <Static items={output.lines}>{(text, index) => <Text key={index}>{text}</Text>}</Static>
      <Box>
        <Text>{'bench> '}</Text>
        <TextInput value={line} onChange={setLine} onSubmit={submit} />
      </Box>
      {(line.startsWith('/') ? menuFor(line.slice(1)) : []).map((name, index) => (
        <Text key={name}>
          {index === 0 ? '›' : ' '} /{name} <Text dimColor>{summaryOf(name)}</Text>
        </Text>
      ))}
    </>
  );
}

render(<App />);
