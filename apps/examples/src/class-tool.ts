// A one-shot tool written as a class. Each configuration value comes from the first of: a flag, a LINKS_ variable,
// .env, links.toml (or links.json, or a [links] section in a .conf file), and its default.
//
//   links issue-url 12 --project shell
//   LINKS_PROJECT=shell links file-url src/main.ts --line 3
//   links config
import { command, program, storeOf } from '@virgule/classes';
import { runCli } from '@virgule/cli';
import { defineConfig } from '@virgule/config';
import { type InferFields, t } from '@virgule/schema';
import type { Context } from '@virgule/store';

const fields = {
  host: t.string().default('example.com').describe('Where the project is hosted'),
  project: t.string().default('main').describe('The project to link to'),
  secure: t.boolean().default(true).describe('Use https'),
};

type LinksContext = Context<{ config: InferFields<typeof fields> }>;

@program({ name: 'links', version: '1.0.0', description: 'Make links to a project' })
class Links {
  @command({ summary: 'Link to an issue', aliases: ['i'], args: { id: t.int({ min: 1 }) } })
  issueUrl({ id }: { id: number }, ctx: LinksContext): string {
    return this.urlOf(['issues', String(id)], ctx);
  }

  @command({
    summary: 'Link to a file',
    args: { path: t.path() },
    flags: { line: t.int({ min: 1 }).short('l').optional() },
  })
  fileUrl({ path, line }: { path: string; line?: number }, ctx: LinksContext): string {
    return this.urlOf(['files', ...path.split('/')], ctx) + (line ? `#L${line}` : '');
  }

  /** Not decorated, so no line can reach it. */
  urlOf(path: readonly string[], { config }: LinksContext): string {
    const pieces = [config.project, ...path].map(encodeURIComponent);
    return `${config.secure ? 'https' : 'http'}://${config.host}/${pieces.join('/')}`;
  }
}

await runCli(storeOf(new Links(), { config: defineConfig({ app: 'links', fields }) }));
