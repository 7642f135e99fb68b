import { basename } from 'node:path';
import { sanitize } from '@virgule/format/text';
import { useShell } from '@virgule/ink';
import type { Session } from '@virgule/store';
import { Box, Text } from 'ink';
import { type ReactNode, useEffect, useState } from 'react';
import { askGit } from '../commands/git/repository.js';
import { todosOf } from '../commands/todo/todos.js';
import type { Workspace } from '../workspace.js';

/** Nothing in a detached head, or outside a repository. */
async function readBranch({ state, signal }: Session<Workspace>): Promise<string> {
  return (await askGit(state, ['branch', '--show-current'], signal)).trim();
}

async function countOpenTodos({ state }: Session<Workspace>): Promise<number> {
  const { items } = await (await todosOf(state)).read();
  return items.filter(({ done }) => !done).length;
}

/** Reads a fact at the start, and again each time that the commands have ended. One that cannot be read is left out. */
function useFact<Fact>(read: (session: Session<Workspace>) => Promise<Fact>): Fact | undefined {
  const { session, busy } = useShell<Workspace>();
  const [fact, setFact] = useState<Fact>();
  useEffect(() => {
    if (busy) return undefined;
    let isCurrent = true;
    void read(session)
      .catch(() => undefined)
      .then((value) => isCurrent && setFact(value));
    return () => {
      isCurrent = false;
    };
  }, [read, session, busy]);
  return fact;
}

/** Vi's mode, the folder, its git branch and its open to-dos. */
export function StatusBar(): ReactNode {
  const { session, vi } = useShell<Workspace>();
  const { folder } = session.state;
  const branch = useFact(readBranch);
  const open = useFact(countOpenTodos);
  return (
    <Box paddingX={2} columnGap={2} justifyContent="space-between">
      <Text wrap="truncate">
        {vi && <Text bold>{vi.mode.toUpperCase()} </Text>}
        <Text color="cyan">{sanitize(basename(folder) || folder)}</Text>
        {branch && <Text dimColor> on </Text>}
        {branch && <Text color="magenta">{sanitize(branch)}</Text>}
      </Text>
      {open !== undefined && (
        <Box flexShrink={0}>
          <Text color={open > 0 ? 'yellow' : undefined} dimColor={open === 0}>
            {open} open to-do{open === 1 ? '' : 's'}
          </Text>
        </Box>
      )}
    </Box>
  );
}
