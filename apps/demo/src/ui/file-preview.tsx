import { open } from 'node:fs/promises';
import { extname } from 'node:path';
import { highlight } from '@virgule/format/data';
import { createTheme, paint } from '@virgule/format/text';
import { Box, Text } from 'ink';
import { type ReactNode, useEffect, useState } from 'react';
import { decodeLeniently } from '../encodings.js';

interface FilePreviewProps {
  readonly path: string;
  readonly height: number;
  /** Whether the list is to its left, rather than above it. */
  readonly isBeside: boolean;
}

const theme = createTheme();
const mostBytes = 8192;
const longestLine = 300;

/** The first lines of a file, harmless and in colour. */
async function readStart(path: string): Promise<string[]> {
  const file = await open(path);
  const { buffer, bytesRead } = await file
    .read(Buffer.alloc(mostBytes), 0, mostBytes, 0)
    .finally(() => file.close());
  const lines = decodeLeniently(buffer.subarray(0, bytesRead), 'This file').text.split('\n');
  const code = lines.map((line) => line.slice(0, longestLine).replaceAll('\t', '  ').trimEnd()).join('\n');
  return paint(highlight(code, extname(path).slice(1)) ?? code, theme).split('\n');
}

/** The start of a file, read again whenever the path changes. */
export function FilePreview({ path, height, isBeside }: FilePreviewProps): ReactNode {
  const [lines, setLines] = useState<readonly string[]>([]);
  useEffect(() => {
    let isCurrent = true;
    void readStart(path)
      .catch((error: Error) => [paint(error.message, theme, 'muted')])
      .then((read) => isCurrent && setLines(read));
    return () => {
      isCurrent = false;
    };
  }, [path]);
  return (
    <Box
      borderBottom={false}
      borderDimColor
      borderLeft={isBeside}
      borderRight={false}
      borderStyle="single"
      borderTop={!isBeside}
      flexBasis={0}
      flexDirection="column"
      flexGrow={1}
      marginLeft={isBeside ? 1 : 0}
      paddingLeft={isBeside ? 1 : 0}
    >
      {lines.slice(0, height).map((line, index) => (
        <Text key={index} wrap="truncate">
          {line || ' '}
        </Text>
      ))}
    </Box>
  );
}
