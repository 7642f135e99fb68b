import { join } from 'node:path';
import { createRanker } from '@virgule/completers';
import { sanitize } from '@virgule/format/text';
import { Box, Spacer, Text, useInput } from 'ink';
import { type ReactNode, useEffect, useMemo, useState } from 'react';
import { FileList } from './file-list.js';
import { FilePreview } from './file-preview.js';
import { useFiles } from './use-files.js';
import { useWindow } from './use-window.js';

interface FilePickerProps {
  readonly folder: string;
  readonly initialQuery: string;
  onPick(file: string): void;
  onCancel(): void;
}

const mostMatches = 500;
/** From this many columns on, the preview stands beside the list and not beneath it. */
const wide = 72;

/** A fuzzy picker over a folder's files, with a preview. It is an ordinary Ink component, and knows nothing of the shell. */
export function FilePicker({ folder, initialQuery, onPick, onCancel }: FilePickerProps): ReactNode {
  const { files, isComplete } = useFiles(folder);
  const [query, setQuery] = useState(initialQuery);
  const [wanted, setWanted] = useState(0);
  const [isEntered, setEntered] = useState(false);
  const ranker = useMemo(() => createRanker(files), [files]);
  const matches = useMemo(() => ranker.rank(query, { limit: mostMatches }), [ranker, query]);
  const selected = Math.max(0, Math.min(wanted, matches.length - 1));
  const file = matches[selected]?.value;

  const ask = (text: string): void => {
    setQuery(text);
    setWanted(0);
  };
  useInput((input, key) => {
    if (key.escape) onCancel();
    else if (key.return) setEntered(true);
    else if (key.upArrow || (key.ctrl && input === 'p')) setWanted(Math.max(0, selected - 1));
    else if (key.downArrow || (key.ctrl && input === 'n')) setWanted(selected + 1);
    else if (key.backspace) ask([...query].slice(0, -1).join(''));
    else if (key.ctrl && input === 'u') ask('');
    else if (input !== '' && !key.ctrl && !key.meta) ask(query + input.replaceAll('\n', ''));
  });
  // Enter may come before any file has been found.
  useEffect(() => {
    if (isEntered && file) onPick(file);
    else if (isComplete) setEntered(false);
  }, [isEntered, file, isComplete, onPick]);

  const { columns, rows } = useWindow();
  const isWide = columns >= wide;
  const height = Math.max(2, Math.min(14, rows - 6));
  const listHeight = isWide ? height : Math.ceil(height / 3);
  const count = `${matches.length}${matches.length === mostMatches ? '+' : ''} of ${files.length}${isComplete ? '' : '…'}`;
  return (
    <Box borderStyle="round" borderColor="cyan" flexDirection="column" paddingX={1}>
      <Box columnGap={1}>
        <Text wrap="truncate-start">
          <Text color="cyan">find&gt; </Text>
          {sanitize(query)}
          <Text inverse> </Text>
        </Text>
        <Spacer />
        <Box flexShrink={0}>
          <Text dimColor>{count}</Text>
        </Box>
      </Box>
      <Box flexDirection={isWide ? 'row' : 'column'} height={height}>
        <Box flexShrink={0} height={listHeight} width={isWide ? Math.floor(columns * 0.42) : '100%'}>
          <FileList matches={matches} selected={selected} height={listHeight} />
        </Box>
        {file && (
          <FilePreview
            key={String(isWide)}
            path={join(folder, file)}
            isBeside={isWide}
            height={isWide ? height : height - listHeight - 1}
          />
        )}
      </Box>
      <Text dimColor wrap="truncate">
        ↑↓ move · Enter view · Esc cancel
      </Text>
    </Box>
  );
}
