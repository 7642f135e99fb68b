import { sections } from './catalogue.js';
import type { Row } from './harness/benchmark.js';
import { isolate } from './harness/isolate.js';
import { describeRun, formatSection } from './harness/markdown.js';

const args = process.argv.slice(2);
const isQuick = args.includes('--quick');
const wanted = args.filter((arg) => arg !== '--quick');
const known = sections.flatMap(({ name, benchmarks }) => [name, ...Object.keys(benchmarks)]);
const unknown = wanted.find((name) => !known.includes(name));
const usage = [
  'Usage: npm run bench -- [--quick] [NAME…]',
  'A name is a table, or one of its benchmarks:',
  ...sections.map(({ name, benchmarks }) => `  ${name}: ${Object.keys(benchmarks).join(', ')}`),
].join('\n');

if (unknown === '--help' || unknown === '-h') console.log(usage);
else if (unknown !== undefined) {
  console.error(`There is no benchmark called "${unknown}".\n${usage}`);
  process.exitCode = 2;
} else {
  console.log(describeRun(args, isQuick));
  for (const section of sections) {
    const rows: Row[] = [];
    for (const name of Object.keys(section.benchmarks)) {
      if (wanted.length > 0 && !wanted.includes(name) && !wanted.includes(section.name)) continue;
      const start = performance.now();
      const report = await isolate(name, section, isQuick);
      console.error(`${name}: ${((performance.now() - start) / 1000).toFixed(1)} s`);
      if ('rows' in report) rows.push(...report.rows);
      else {
        console.error(report.failure);
        rows.push({ cells: [name, 'failed'], holds: false });
        process.exitCode = 1;
      }
    }
    if (rows.length > 0) console.log(`\n${formatSection(section, rows)}`);
  }
}
