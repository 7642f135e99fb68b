import { readFileSync } from 'node:fs';
import { availableParallelism, cpus, totalmem, type } from 'node:os';
import type { Row, Section } from './benchmark.js';

const peers = [
  'commander',
  'string-argv',
  'vorpal',
  'ink',
  'ink-text-input',
  'react',
  '@earendil-works/pi-tui',
  'fuzzysort',
  'conf',
];

function withVersion(name: string): string {
  const manifest = new URL(`../../node_modules/${name}/package.json`, import.meta.url);
  return `${name} ${JSON.parse(readFileSync(manifest, 'utf8')).version}`;
}

/** The command, the machine and the versions that the figures come from. */
export function describeRun(args: readonly string[], isQuick: boolean): string {
  const command = ['npm run bench', ...(args.length > 0 ? ['--', ...args] : [])].join(' ');
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  return [
    `- Command: \`${command}\`${isQuick ? ' (a quick run checks answers; its figures mean little)' : ''}`,
    `- Machine: ${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, ${memory}, ${type()} ${process.arch}`,
    `- Node: ${process.versions.node}, with \`NODE_ENV=production\``,
    `- Peers: ${peers.map(withVersion).join(', ')}`,
  ].join('\n');
}

/** A section's heading, note and table. Verdicts, if there are any, go in a last column. */
export function formatSection({ title, note, headings }: Section, rows: readonly Row[]): string {
  const isJudged = rows.some(({ holds }) => holds !== undefined);
  const line = (cells: readonly string[], verdict: string): string => {
    const filled = headings.map((_, index) => cells[index]?.replaceAll('|', '\\|') ?? '');
    return `| ${[...filled, ...(isJudged ? [verdict] : [])].join(' | ')} |`;
  };
  const rule = headings.map(() => '---');
  const body = rows.map(({ cells, holds }) =>
    line(cells, holds === undefined ? '' : holds ? 'yes' : '**no**'),
  );
  return [`## ${title}`, '', note, '', line(headings, 'holds'), line(rule, '---'), ...body].join('\n');
}
