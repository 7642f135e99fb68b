import { showComponent } from '@virgule/ink';
import type { Context } from '@virgule/store';
import { FilePicker } from './file-picker.js';

/** Lets the user pick one of a folder's files, and gives its path from there. */
export function pickFile(
  ctx: Pick<Context, 'ui' | 'signal'>,
  folder: string,
  letters: string,
): Promise<string> {
  return showComponent<string>(ctx, ({ done, cancel }) => (
    <FilePicker folder={folder} initialQuery={letters} onPick={done} onCancel={cancel} />
  ));
}
