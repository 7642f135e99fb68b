import { t } from '@virgule/schema';
import { failure } from '@virgule/store';
import type { App, Workspace } from '../../workspace.js';

/** Runs git in the folder and gives its output. It takes no lock and writes nothing. */
export async function askGit(
  { folder }: Workspace,
  args: readonly string[],
  signal: AbortSignal,
): Promise<string> {
  const { execFile } = await import('node:child_process');
  const env = { ...process.env, GIT_OPTIONAL_LOCKS: '0', LC_ALL: 'C' };
  // `git diff` would refresh the index, whatever GIT_OPTIONAL_LOCKS says.
  const off = ['core.quotePath', 'core.fsmonitor', 'color.ui', 'diff.autoRefreshIndex'];
  const settings = off.flatMap((name) => ['-c', `${name}=false`]);
  return new Promise((resolve, reject) => {
    execFile(
      'git',
      [...settings, ...args],
      { cwd: folder, env, signal, maxBuffer: 2 ** 26 },
      (error, stdout, stderr) => {
        if (!error) resolve(stdout);
        else if (error.code === 'ENOENT') reject(failure('git is not installed.'));
        else if (/not a git repository/i.test(stderr))
          reject(failure('This folder is not in a git repository.'));
        else reject(failure(stderr.replace(/^(fatal|error): /, '').split('\n')[0] || error.message));
      },
    );
  });
}

/** Splits output that has a record on each line and tabs between its fields. */
export const recordsOf = (output: string): string[][] =>
  output.split('\n').flatMap((line) => (line === '' ? [] : [line.split('\t')]));

export async function branchesOf(
  workspace: Workspace,
  signal: AbortSignal,
): Promise<{ name: string; current: boolean; subject: string }[]> {
  const format = '--format=%(refname:short)%09%(HEAD)%09%(subject)';
  const records = recordsOf(await askGit(workspace, ['for-each-ref', format, 'refs/heads'], signal));
  return records.map(([name = '', head, ...subject]) => ({
    name,
    current: head === '*',
    subject: subject.join(' '),
  }));
}

/** A branch or any other revision. It cannot start with a dash, so git never takes it for an option. */
export const revision = t
  .string({ pattern: /^[^-]/ })
  .complete<App>(async ({ state, signal }) =>
    (await branchesOf(state, signal)).map(({ name, subject }) => ({ value: name, summary: subject })),
  );
