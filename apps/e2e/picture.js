// Runs the built demo on a pseudo-terminal, and saves its screen as docs/demo.svg.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { spawn } from '@lydell/node-pty';
import xterm from '@xterm/headless';

const root = fileURLToPath(new URL('../..', import.meta.url));
const [cols, rows] = [96, 21];
const cell = { width: 8.4, height: 16.3 };
const margin = 18;
const [paper, ink] = ['#16181d', '#d9dde5'];
const palette = ['#16181d', '#f2777a', '#8fd18a', '#f0c674', '#7aa6f0', '#d19be8', '#62c9d9', '#d9dde5'];

/** For each scene, what to type, and what then shows that the demo is ready for more. */
const scenes = [
  [
    ['', /virgule>[\s\S]*open to-dos/],
    ['/todo add ship the release --priority high\r', /1 open to-do/],
    ['/todo add write the changelog --priority ', /› low/],
  ],
  [
    ['\x15\x0c/find\r', /of \d+ /],
    ['uiap', /find> uiap[\s\S]*❯ apps[\s\S]*<Prompt \/>/],
  ],
];

const emulator = new xterm.Terminal({ cols, rows, allowProposedApi: true });
const buffer = emulator.buffer.active;
const lines = () => Array.from({ length: rows }, (_, row) => buffer.getLine(buffer.baseY + row));
const screen = () =>
  lines()
    .map((line) => line.translateToString(true))
    .join('\n')
    .trimEnd();

async function until(ready) {
  const deadline = Date.now() + 20_000;
  while (!ready.test(screen()) || screen().includes('Running')) {
    if (Date.now() > deadline) throw new Error(`The demo never showed ${ready}:\n${screen()}`);
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
}

/** Gives each scene's rows, drawn beneath those of the scenes before it. */
async function play(stateFolder) {
  const drawn = [];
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
    for (const steps of scenes) {
      for (const [keys, ready] of steps) {
        demo.write(keys);
        await until(ready);
      }
      console.log(screen());
      const top = drawn.length;
      const shown = lines().slice(0, screen().split('\n').length);
      drawn.push(...shown.map((line, row) => drawLine(line, top + row)), '');
      if (top === 0) drawn[buffer.cursorY] += drawCursor();
    }
    return drawn.slice(0, -1);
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
      const place = `x="${x(start)}" y="${(margin + row * cell.height + 13).toFixed(1)}"`;
      const escaped = text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
      return `<text ${place} textLength="${((end - start) * cell.width).toFixed(1)}"${look}>${escaped}</text>`;
    })
    .join('');
}

const drawCursor = () =>
  `<rect x="${x(buffer.cursorX)}" y="${margin + buffer.cursorY * cell.height}" width="2" height="${cell.height}"/>`;

const stateFolder = mkdtempSync(join(tmpdir(), 'virgule-picture-'));
const drawn = await play(stateFolder).finally(() => rmSync(stateFolder, { recursive: true }));

const [width, height] = [
  Math.ceil(cols * cell.width) + 2 * margin,
  Math.ceil(drawn.length * cell.height) + 2 * margin,
];
const svg = [
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img">`,
  '<title>The Virgule demo, completing a line in its bordered input, and picking a file</title>',
  `<rect width="100%" height="100%" rx="8" fill="${paper}"/>`,
  `<g font-family="ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="14" fill="${ink}">`,
  ...drawn.filter(Boolean),
  '</g>',
  '</svg>\n',
];
writeFileSync(join(root, 'docs/demo.svg'), svg.join('\n'));
