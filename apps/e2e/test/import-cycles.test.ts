import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { cyclesIn } from '../../../tooling/import-cycles.js';

function cyclesAmong(files: Record<string, string>): string[] {
  const folder = mkdtempSync(join(tmpdir(), 'virgule-cycles-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return cyclesIn(folder);
}

test('imports that go one way pass', () => {
  expect(
    cyclesAmong({
      'index.ts': "export * from './top/a.js';",
      'top/a.ts': "import '../bottom/b.js'; import '../base.js';",
      'bottom/b.ts': "import '../base.js';",
      'base.ts': '',
    }),
  ).toEqual([]);
});

test.each([
  "import { a } from './a.js';",
  "import type { A } from './a.js';",
  "export type { A } from './a.js';",
  "type A = import('./a.js').A;",
  "const load = () => import('./a.js');",
])('a cycle of files is closed by %s', (text) => {
  expect(cyclesAmong({ 'a.tsx': "import './b.js';", 'b.ts': text })).toEqual([
    'a.tsx -> b.ts -> a.tsx\n  a.tsx:1 imports "./b.js"\n  b.ts:1 imports "./a.js"',
  ]);
});

test('folders form a cycle even when their files do not', () => {
  const [cycle] = cyclesAmong({
    'in/x/one.ts': "import '../y/two.js';",
    'in/y/two.ts': '',
    'in/y/three.ts': "import type { Four } from '../x/four.js';",
    'in/x/four.ts': '',
  });
  expect(cycle).toMatch(/^in\/x\/ -> in\/y\/ -> in\/x\/\n/);
});
