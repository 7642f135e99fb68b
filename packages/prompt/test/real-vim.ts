import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const controls = { escape: '\x1b', backspace: '\b', 'ctrl+r': '\x12', 'ctrl+j': '\n', 'ctrl+w': '\x17' };

/** Each case gets a new buffer with nothing to undo. Its keys are fed as if typed, so that one that fails stops no others. */
const script = `
set encoding=utf-8 nojoinspaces backspace=indent,eol,start whichwrap= belloff=all noesckeys
let results = []
for [lines, row, column, keys] in json_decode(readfile('cases.json')[0])
  enew!
  setlocal undolevels=-1
  call setline(1, lines)
  setlocal undolevels=1000
  call cursor(row, column)
  call setreg('"', '')
  call setcharsearch({'char': ''})
  silent! call feedkeys(keys . "\\<Esc>", 'ntx')
  call add(results, [getline(1, '$'), line('.'), col('.')])
endfor
call writefile([json_encode(results)], 'results.json')
qall!
`;

/** Runs vim once, and gives what each case's keys, in normal mode, make of its text. A `|` marks the cursor. */
export function runInVim(cases: readonly (readonly string[])[]): string[] {
  const folder = mkdtempSync(join(tmpdir(), 'virgule-vim-'));
  const inputs = cases.map(([marked, keys]) => {
    const above = marked.slice(0, marked.indexOf('|')).split('\n');
    const typed = keys.replace(/\{([a-z+]{3,})\}/g, (_, name) => controls[name]);
    return [marked.replace('|', '').split('\n'), above.length, Buffer.byteLength(above.at(-1)) + 1, typed];
  });
  try {
    writeFileSync(join(folder, 'cases.json'), JSON.stringify(inputs));
    writeFileSync(join(folder, 'cases.vim'), script);
    const args = ['-u', 'NONE', '-i', 'NONE', '-N', '-n', '--not-a-term', '-S', 'cases.vim'];
    execFileSync('vim', args, { cwd: folder, stdio: 'ignore', timeout: 60_000 });
    return JSON.parse(readFileSync(join(folder, 'results.json'), 'utf8')).map(([lines, row, column]) => {
      const line = Buffer.from(lines[row - 1]);
      return lines.with(row - 1, `${line.subarray(0, column - 1)}|${line.subarray(column - 1)}`).join('\n');
    });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
