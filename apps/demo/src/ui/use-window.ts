import { useStdout } from 'ink';
import { useCallback, useSyncExternalStore } from 'react';

/** The room that Ink has, in cells. Ink 7 and later have this as `useWindowSize`. */
export function useWindow(): { readonly columns: number; readonly rows: number } {
  const stdout = useStdout().stdout as NodeJS.WriteStream;
  const subscribe = useCallback(
    (changed: () => void) => {
      stdout.on('resize', changed);
      return () => void stdout.off('resize', changed);
    },
    [stdout],
  );
  return {
    columns: useSyncExternalStore(subscribe, () => stdout.columns),
    rows: useSyncExternalStore(subscribe, () => stdout.rows),
  };
}
