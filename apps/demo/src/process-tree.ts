import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';

/** Every process with its parent. Containers often have /proc but no ps. */
function parentage(): [pid: number, parent: number][] {
  if (!existsSync('/proc/self/stat')) {
    const lines = spawnSync('ps', ['-A', '-o', 'pid=,ppid='], { encoding: 'utf8' }).stdout ?? '';
    return [...lines.matchAll(/(\d+)\s+(\d+)/g)].map(([, pid, parent]) => [Number(pid), Number(parent)]);
  }
  return readdirSync('/proc')
    .filter((name) => /^\d+$/.test(name))
    .flatMap((pid) => {
      try {
        const stat = readFileSync(`/proc/${pid}/stat`, 'utf8');
        return [[Number(pid), Number(stat.slice(stat.lastIndexOf(')')).split(' ')[2])]];
      } catch {
        return [];
      }
    });
}

/**
 * Notes a process that leads its own group, and all its descendants, since some may have left the group.
 * Gives the function that signals them all.
 */
export function treeOf(leader: number): (signal: NodeJS.Signals) => void {
  if (process.platform === 'win32')
    return () => void spawnSync('taskkill', ['/pid', String(leader), '/T', '/F']);
  const all = parentage();
  const tree = [leader];
  for (const member of tree) tree.push(...all.flatMap(([pid, parent]) => (parent === member ? [pid] : [])));
  return (signal) => {
    for (const pid of [-leader, ...tree]) {
      try {
        process.kill(pid, signal);
      } catch {
        // It has already ended.
      }
    }
  };
}
