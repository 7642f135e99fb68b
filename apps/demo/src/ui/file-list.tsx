import type { Ranked } from '@virgule/completers';
import { sanitize } from '@virgule/format/text';
import { Box, Text } from 'ink';
import type { ReactNode } from 'react';

interface FileListProps {
  readonly matches: readonly Ranked[];
  readonly selected: number;
  readonly height: number;
}

/** A path with the letters that were typed in bold. */
function Path({ value, matches }: Ranked): ReactNode {
  const characters = [...new Intl.Segmenter().segment(value)];
  return characters.map(({ segment, index }) => {
    const text = sanitize(segment).replace(/\s/, ' ');
    return matches.includes(index) ? (
      <Text key={index} bold color="yellow">
        {text}
      </Text>
    ) : (
      text
    );
  });
}

/** The matches around the selected one. A path that is too long loses its start, since its end tells more. */
export function FileList({ matches, selected, height }: FileListProps): ReactNode {
  const first = Math.max(0, Math.min(selected - (height >> 1), matches.length - height));
  return (
    <Box flexDirection="column" width="100%">
      {matches.slice(first, first + height).map((match, offset) => (
        <Box key={match.value}>
          <Box flexShrink={0} width={2}>
            <Text color="cyan">{first + offset === selected && '❯'}</Text>
          </Box>
          <Text dimColor={first + offset !== selected} wrap="truncate-start">
            <Path {...match} />
          </Text>
        </Box>
      ))}
    </Box>
  );
}
