import { Box, render, Text } from 'ink';
import TextInput from 'ink-text-input';
import { type ReactNode, useState } from 'react';

function Prompt(): ReactNode {
  const [line, setLine] = useState('');
  return (
    <Box>
      <Text>{'bench> '}</Text>
      <TextInput value={line} onChange={setLine} />
    </Box>
  );
}

render(<Prompt />);
