// Part of the build: the chat template's program is the chat terminal among the examples, under the project's name.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';

const example = '../../apps/examples/src/chat-terminal.ts';
const replacements = [
  ['node apps/examples/dist/chat-terminal.js', 'npm start --'],
  ["'virgule-chat-terminal'", "'my-app'"],
  ["name: 'chat'", "name: 'my-app'"],
];

let source = readFileSync(example, 'utf8');
for (const [text, replacement] of replacements) {
  if (!source.includes(text)) throw new Error(`${example} lacks ${text}, which the chat template replaces.`);
  source = source.replace(text, replacement);
}
mkdirSync('dist/templates/chat/src', { recursive: true });
writeFileSync('dist/templates/chat/src/main.ts', `#!/usr/bin/env node\n${source}`);
