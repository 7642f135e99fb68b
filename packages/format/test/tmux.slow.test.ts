import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { cellWidth, createStreamFormatter } from '../src/index.js';

/** The rows that a tmux of its own shows after it is sent some text. */
async function screenAfter(text, columns) {
  const folder = mkdtempSync(join(tmpdir(), 'virgule-'));
  const tmux = (...words) =>
    execFileSync('tmux', ['-u', '-S', join(folder, 'socket'), '-f', '/dev/null', ...words], {
      encoding: 'utf8',
      cwd: folder,
    });
  writeFileSync(join(folder, 'text'), `${text}END`);
  tmux('new-session', '-d', '-x', String(columns), '-y', '100', 'cat text; sleep 60');
  onTestFinished(() => {
    tmux('kill-server');
    rmSync(folder, { recursive: true });
  });
  await expect.poll(() => tmux('capture-pane', '-p'), { timeout: 20_000 }).toContain('END');
  return tmux('capture-pane', '-p').split('\nEND')[0].split('\n');
}

describe.runIf(!spawnSync('tmux', ['-V']).error)('against tmux (needs tmux)', () => {
  test('text takes the cells that it is measured at', async () => {
    const samples = [
      ...'ทำ น้ำ ຄຳ नमस्ते कि বাংলা கௌ ಕನ್ನಡ മലയാളം සිංහල ကျွ ខ្មែរ བོད بَ שָׁלוֹם ｶﾞ 한글 東京 😀 ❯─'.split(' '),
      ...['\u1112\u1161\u11ab', 'あ\u3099', 'a\u00adb', 'a\u200bb', 'a\u20dd', '\u06001', 'a\u302e'],
    ];
    // Each sample is written over a row of dots, so the dots that are left tell its width.
    const rows = await screenAfter(samples.map((text) => `${'.'.repeat(20)}\r${text}\n`).join(''), 40);
    const drawn = rows.map((row, index) => [samples[index], 20 - /\.*$/.exec(row)[0].length]);
    expect(samples.map((text) => [text, cellWidth(text)])).toEqual(drawn);
  });

  test('an ansi stream redraws a line as the terminal does', async () => {
    const text = [
      'abcdef\rXY',
      'abcdef\rXY\x1b[K',
      'abcdef\x1b[2KXY',
      'abcdef\x1b[2K\x1b[1GXY',
      'abcdef\rXY\x1b[1K',
      'abcdef\x1b[1KXY',
      'abcdefghijkl\rX\tY',
      'a\tb\rXY',
      'abc\rX\tY',
      'abcde\r東',
      '東京駅\rab',
      'abc\r\r',
      '',
    ].join('\n');
    const lines = createStreamFormatter({ format: 'ansi', width: () => 40 }).write(text);
    expect(lines.split('\n').slice(0, -1)).toEqual(await screenAfter(text, 40));
  });
});
