import { relative, sep } from 'node:path';
import { walkFiles } from '@virgule/files/walk';
import { useEffect, useState } from 'react';

/** How often, in milliseconds, a long walk shows what it has found so far. */
const reportEvery = 250;

/** The paths of a folder's files that git would not ignore, as they are found. */
export function useFiles(folder: string): {
  readonly files: readonly string[];
  readonly isComplete: boolean;
} {
  const [found, setFound] = useState({ files: [] as string[], isComplete: false });
  useEffect(() => {
    const walking = new AbortController();
    const files: string[] = [];
    const timer = setInterval(() => setFound({ files: [...files], isComplete: false }), reportEvery);
    const collect = async (): Promise<void> => {
      for await (const path of walkFiles(folder, { signal: walking.signal }))
        files.push(relative(folder, path).replaceAll(sep, '/'));
    };
    const finish = (): void => {
      clearInterval(timer);
      if (!walking.signal.aborted) setFound({ files, isComplete: true });
    };
    collect().then(finish, finish);
    return () => walking.abort();
  }, [folder]);
  return found;
}
