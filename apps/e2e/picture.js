// Runs the built demo on a pseudo-terminal, and saves its screen as docs/demo.svg.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { spawn } from '@lydell/node-pty';
import xterm from '@xterm/headless';

const root = fileURLToPath(new URL('../..', import.meta.url));
const [cols, rows] = [88, 30];
const cell = { width: 8.4, height: 19 };
const margin = 18;
const [paper, ink] = ['#16181d', '#d9dde5'];
const palette = ['#16181d', '#f2777a', '#8fd18a', '#f0c674', '#7aa6f0', '#d19be8', '#62c9d9', '#d9dde5'];

/** What to type, and what then shows that the demo is ready for more. */
const steps = [
  ['', /virgule>/],
  ["/todo add check what's left in the docs\r", /what's left[\s\S]*what's left/],
  ['/todo add ship the release --priority high\r', /ship the release[\s\S]*ship the release/],
  ['/todo list\r', /todo list\n[\s\S]*ship the release/],
  ['/search "class Key" packages/ink/src\r', /Keyboard/],
  ['/todo add write the changelog --priority ', /› low/],
];

const emulator = new xterm.Terminal({ cols, rows, allowProposedApi: true });
const buffer = emulator.buffer.active;
const lines = () => Array.from({ length: rows }, (_, row) => buffer.getLine(buffer.baseY + row));
const screen = () =>
  lines()
    .map((line) => line.translateToString(true))
    .join('\n')
    .trimEnd();

async function play(stateFolder) {
  const env = { ...process.env, FORCE_COLOR: '1', VIRGULE_STATE_DIR: stateFolder };
  const demo = spawn(process.execPath, ['apps/demo/dist/main.js'], {
    name: 'xterm-256color',
    cols,
    rows,
    cwd: root,
    env,
  });
  const ended = new Promise((resolve) => demo.onExit(resolve));
  const output = demo.onData((data) => emulator.write(data));
  try {
    for (const [keys, ready] of steps) {
      demo.write(keys);
      const deadline = Date.now() + 20_000;
      while (!ready.test(screen()) || screen().includes('Running')) {
        if (Date.now() > deadline) throw new Error(`The demo never showed ${ready}:\n${screen()}`);
        await new Promise((resolve) => setTimeout(resolve, 50));
      }
    }
  } finally {
    output.dispose();
    demo.kill();
    await ended;
  }
}

function lookOf(at) {
  return [
    at.isFgPalette() && ` fill="${palette[at.getFgColor() % 8]}"`,
    at.isDim() && ' opacity=".6"',
    at.isBold() && ' font-weight="bold"',
    at.isUnderline() && ' text-decoration="underline"',
  ]
    .filter(Boolean)
    .join('');
}

const x = (column) => (margin + column * cell.width).toFixed(1);

/** Each word is placed and sized by its cells, so that the columns hold in any font. */
function drawLine(line, row) {
  const runs = [];
  for (let column = 0; column < cols; column++) {
    const at = line.getCell(column);
    const [text, look, last] = [at.getChars().trim(), lookOf(at), runs.at(-1)];
    if (text === '') continue;
    if (last?.end === column && last.look === look)
      Object.assign(last, { text: last.text + text, end: column + 1 });
    else runs.push({ text, look, start: column, end: column + 1 });
  }
  return runs
    .map(({ text, look, start, end }) => {
      const place = `x="${x(start)}" y="${margin + row * cell.height + 14}"`;
      const escaped = text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
      return `<text ${place} textLength="${((end - start) * cell.width).toFixed(1)}"${look}>${escaped}</text>`;
    })
    .join('');
}

const stateFolder = mkdtempSync(join(tmpdir(), 'virgule-picture-'));
await play(stateFolder).finally(() => rmSync(stateFolder, { recursive: true }));

const used = screen().split('\n').length;
const [width, height] = [Math.ceil(cols * cell.width) + 2 * margin, used * cell.height + 2 * margin];
const svg = [
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img">`,
  '<title>The Virgule demo, offering the values of a flag as a command is typed</title>',
  `<rect width="100%" height="100%" rx="8" fill="${paper}"/>`,
  `<g font-family="ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="14" fill="${ink}">`,
  ...lines().slice(0, used).map(drawLine).filter(Boolean),
  `<rect x="${x(buffer.cursorX)}" y="${margin + buffer.cursorY * cell.height}" width="2" height="${cell.height}"/>`,
  '</g>',
  '</svg>\n',
];
writeFileSync(join(root, 'docs/demo.svg'), svg.join('\n'));
console.log(screen());
