/** One kind of project. */
export interface Template {
  readonly summary: string;
  /** The folders whose files make up the project, from this package's folder. A later one's file wins. */
  readonly folders: readonly string[];
  /** Names only: each range is the one in this package's `devDependencies`. */
  readonly dependencies: readonly string[];
  readonly devDependencies: readonly string[];
}

const core = ['@virgule/cli', '@virgule/schema', '@virgule/state', '@virgule/store'];
const ink = ['@virgule/ink', 'ink', 'react'];
// Vite is named so that Vitest gets a version that runs on Node 20.
const tools = ['@types/node', 'esbuild', 'typescript', 'vite', 'vitest'];

const templates: Readonly<Record<string, Template>> = {
  shell: {
    summary: 'an interactive shell with completion and history',
    folders: ['templates/common', 'templates/shell'],
    dependencies: [...core, ...ink],
    devDependencies: [...tools, '@types/react'],
  },
  chat: {
    summary: 'a chat terminal for any OpenAI-compatible server',
    folders: ['templates/common', 'templates/chat', 'dist/templates/chat'],
    dependencies: [
      ...core,
      ...ink,
      '@virgule/command-files',
      '@virgule/completers',
      '@virgule/config',
      '@virgule/files',
      'openai',
    ],
    devDependencies: [...tools, '@types/react'],
  },
  cli: {
    summary: 'a plain command-line program, with no React',
    folders: ['templates/common', 'templates/cli'],
    dependencies: core,
    devDependencies: tools,
  },
};

export const defaultTemplate = 'shell';

/** A line for each template. */
export const templateList: string = Object.entries(templates)
  .map(([name, { summary }]) => `  ${name.padEnd(7)}${summary}`)
  .join('\n');

export function templateNamed(name: string): Template {
  const template = Object.hasOwn(templates, name) ? templates[name] : undefined;
  if (!template) throw new Error(`There is no template "${name}". Choose one of these:\n${templateList}`);
  return template;
}
