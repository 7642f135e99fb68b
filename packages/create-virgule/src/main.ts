#!/usr/bin/env node
import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { createInterface } from 'node:readline/promises';
import { parseArgs } from 'node:util';
import { programNameFor, projectFiles } from './project-files.js';
import { defaultTemplate, templateList, templateNamed } from './templates.js';
import { writeNewFiles } from './write-files.js';

const usage = `Usage: npm create virgule FOLDER -- [--template NAME] [--no-install]

Templates:
${templateList}`;

/** Asks for the folder, and for the template unless it is given. */
async function ask(template: string | undefined): Promise<{ folder: string; template: string }> {
  if (!process.stdin.isTTY) throw new Error(`Name a folder for the project.\n${usage}`);
  const terminal = createInterface({ input: process.stdin, output: process.stdout });
  terminal.on('SIGINT', () => process.exit(130));
  const answer = async (question: string, fallback: string) =>
    (await terminal.question(`${question} (${fallback}): `)).trim() || fallback;
  try {
    const folder = await answer('Folder', 'my-app');
    if (template !== undefined) return { folder, template };
    console.log(templateList);
    return { folder, template: await answer('Template', defaultTemplate) };
  } finally {
    terminal.close();
  }
}

async function main(): Promise<void> {
  const { positionals, values } = parseArgs({
    allowPositionals: true,
    options: {
      template: { type: 'string', short: 't' },
      'no-install': { type: 'boolean' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (values.help) return console.log(usage);
  if (positionals.length > 1) throw new Error(`Name one folder. With npm, options go after "--".\n${usage}`);
  const { folder, template } = positionals[0]
    ? { folder: positionals[0], template: values.template ?? defaultTemplate }
    : await ask(values.template);

  const project = resolve(folder);
  writeNewFiles(project, projectFiles(templateNamed(template), programNameFor(project)));

  const manager = /^(pnpm|yarn|bun)\//.exec(process.env.npm_config_user_agent ?? '')?.[1] ?? 'npm';
  const install = `${manager} install`;
  const tryIt = `"${manager} run start" and "${manager} run test"`;
  if (values['no-install'])
    return console.log(`Made ${project}. In that folder, run "${install}", then try ${tryIt}.`);

  // A shell finds the manager's batch file on Windows.
  if (spawnSync(install, { cwd: project, shell: true, stdio: 'inherit' }).status !== 0)
    throw new Error(`Made ${project}, but "${install}" failed. Run it again in that folder.`);
  console.log(`\nMade ${project}. In that folder, try ${tryIt}.`);
}

await main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
