import assert from 'node:assert/strict';
import type { Benchmark, Row } from '../harness/benchmark.js';
import { compare } from '../harness/compare.js';
import { program } from '../harness/programs.js';
import { type Contender, interleave } from '../harness/sample.js';
import { Terminal } from '../harness/terminal.js';
import { size as sizeOf } from '../harness/units.js';
import { lastWords, markdownOf, pieceLength } from '../programs/shell-work.js';
import { full, quick, typing } from './echo.js';

const renderers = { '`@virgule/terminal`': 'shell-terminal', 'the Ink renderer': 'shell-virgule' };

export const markdown: Benchmark = async ({ folder, pick }) => {
  const size = pick(200_000, 10_000);
  const parts = markdownOf(size).match(/part-\d+ /g) ?? [];
  const streaming =
    (name: string): Contender =>
    async () => {
      const terminal = await Terminal.launchWhole([program(name)], folder);
      const start = await terminal.enter(`/answer ${size}`);
      const { at, text } = await terminal.written(lastWords);
      await terminal.close();
      const shown = new Set(text.match(/part-\d+ /g));
      assert(
        parts.every((part) => shown.has(part)),
        `${name} left out a part of the answer.`,
      );
      return at - start;
    };
  const { terminal, ink, pi } = await interleave(
    { terminal: streaming('shell-terminal'), ink: streaming('shell-virgule'), pi: streaming('shell-pi') },
    { warmUp: 0, rounds: pick(3, 1) },
  );
  const peers = [{ name: 'pi-tui’s Markdown, given the text so far', samples: pi, atMost: 0.2 }];
  const work = `streaming ${sizeOf(size)} of Markdown in ${pieceLength}-character pieces, \`@virgule/terminal\``;
  return [...compare(work, terminal, peers), ...compare('the same, the Ink renderer', ink, peers)];
};

export const busy: Benchmark = async ({ folder, pick }) => {
  const rows: Row[] = [];
  for (const [label, name] of Object.entries(renderers)) {
    const [streaming, idle] = [
      await Terminal.launchWhole([program(name)], folder),
      await Terminal.launchWhole([program(name)], folder),
    ];
    await streaming.enter('/answer 1000000 --paced');
    await streaming.shown((shown) => shown.some((row) => row.includes('Step ')));
    const samples = await interleave(
      { streaming: await typing(streaming), idle: await typing(idle) },
      pick(full, quick),
    );
    await streaming.catchUp();
    assert(!streaming.rows().includes(lastWords), 'The stream ended before the keys did.');
    await Promise.all([streaming.close(), idle.close()]);
    const peers = [{ name: 'itself when idle', samples: samples.idle, atMost: 3 }];
    rows.push(...compare(`a key while Markdown streams, p95, ${label}`, samples.streaming, peers, 0.95));
  }
  return rows;
};
