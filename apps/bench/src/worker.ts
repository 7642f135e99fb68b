import { sections } from './catalogue.js';
import type { Report } from './harness/benchmark.js';

const [name = '', folder = '', mode] = process.argv.slice(2);

async function measure(): Promise<Report> {
  const load = sections.map(({ benchmarks }) => benchmarks[name]).find(Boolean);
  if (!load) return { failure: `There is no benchmark called "${name}".` };
  const benchmark = await load();
  return { rows: await benchmark({ folder, pick: (full, quick) => (mode === 'quick' ? quick : full) }) };
}

const report = await measure().catch((error: Error) => ({ failure: error.stack ?? String(error) }));
// Ending here also hangs up any terminal that is still open.
if (process.send) process.send(report, () => process.exit());
else process.stdout.write(`${JSON.stringify(report, undefined, 2)}\n`, () => process.exit());
