// A chat terminal for any server that speaks OpenAI's chat completions protocol.
// Try: node apps/examples/dist/chat-terminal.js --url ADDRESS
import { existsSync } from 'node:fs';
import { mkdir, realpath, writeFile } from 'node:fs/promises';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';
import { runCli } from '@virgule/cli';
import { commandFiles } from '@virgule/command-files';
import { mentionedPaths, mentions } from '@virgule/completers/node';
import { defineConfig } from '@virgule/config';
import { appFolders, readText } from '@virgule/files';
import { t } from '@virgule/schema';
import { openState } from '@virgule/state';
import { type Context, command, createStore, failure, type Middleware, toolsOf } from '@virgule/store';
import OpenAI from 'openai';

type ToolCall = OpenAI.ChatCompletionMessageFunctionToolCall;
type Message = OpenAI.ChatCompletionMessageParam & { content: string; tool_calls?: ToolCall[] };
type State = { model?: string; messages: Message[] };
type App = { state: State; config: { url?: string; apiKey?: string; model?: string } };

const app = 'virgule-chat-terminal';
const howToConnect = 'Start with --url ADDRESS, or set CHAT_URL, to name an OpenAI-compatible server.';
const filesHeading = '\n\nThe files that were mentioned:\n';
const appCommand = command.for<App>();

const config = defineConfig({
  app,
  envPrefix: 'CHAT',
  fields: {
    url: t.string().optional().describe('The address of an OpenAI-compatible server, up to its /v1'),
    apiKey: t.string().secret().optional().describe("The server's key, if it needs one"),
    model: t.string().optional().describe('The model that a new conversation starts with'),
  },
  adjust(_, { cwd, sources: { url } }) {
    // A cloned project must not choose where the key is sent.
    if (url.path && dirname(url.path) === cwd) throw failure(`${url.label} may not set the address.`);
    return undefined;
  },
});

function client({ url, apiKey }: App['config']): OpenAI {
  if (!url) throw failure('There is no server to talk to.', { hint: howToConnect });
  return new OpenAI({ baseURL: url, apiKey: apiKey ?? 'none' });
}

/** A server's fault is no bug of this program's, so it is shown without a trace. */
const explainServerErrors: Middleware<State, App['config']> = ({ session }, next) =>
  next().catch((error) => {
    const isServers = error instanceof OpenAI.APIError || error.cause?.code === 'UND_ERR_SOCKET';
    throw isServers ? failure(`${session.config.url}: ${error.message}`) : error;
  });

function useModel({ state, ui }: Pick<Context<App>, 'state' | 'ui'>, model: string | undefined): void {
  state.model = model;
  ui.status({ right: model ?? 'no model' });
}

async function pickModel(ctx: Context<App>): Promise<void> {
  const { data } = await client(ctx.config).models.list({ signal: ctx.signal });
  const choices = data.map(({ id }) => id);
  useModel(ctx, await ctx.ui.ask({ type: 'fuzzy', message: 'Which model?', choices }));
}

/** Shows the model's next message as it comes, and gives it. */
async function streamAnswer({ config, session, signal, state, ui }: Context<App>): Promise<Message> {
  const tools = toolsOf(session)
    .list()
    .map(({ name, description, inputSchema: parameters }) => ({
      type: 'function' as const,
      function: { name, description, parameters },
    }));
  const request = { model: state.model ?? '', messages: state.messages, tools, stream: true } as const;
  const shown = ui.stream({ format: 'markdown' });
  const calls: ToolCall[] = [];
  let content = '';
  for await (const { choices } of await client(config).chat.completions.create(request, { signal })) {
    const delta = choices[0]?.delta;
    content += delta?.content ?? '';
    shown.write(delta?.content ?? '');
    for (const { index, id = '', function: piece } of delta?.tool_calls ?? []) {
      calls[index] ??= { id, type: 'function', function: { name: piece?.name ?? '', arguments: '' } };
      calls[index].function.arguments += piece?.arguments ?? '';
    }
  }
  signal.throwIfAborted();
  shown.end();
  return { role: 'assistant', content, ...(calls.length > 0 && { tool_calls: calls }) };
}

/** Gives a tool's result, or else its error, as text for the model. */
async function runTool({ session, signal, ui }: Context<App>, name: string, json: unknown): Promise<string> {
  const outcome = await toolsOf(session).call(name, json, { signal });
  if (outcome.ok) return String(outcome.value);
  if (outcome.error.code === 'cancelled') throw failure('Cancelled.', { code: 'cancelled' });
  ui.print(outcome.error.message, { tone: 'warning' });
  return `Error: ${outcome.error.message}`;
}

async function chat(text: string, ctx: Context<App>): Promise<void> {
  if (!ctx.state.model) await pickModel(ctx);
  let files = '';
  for (const path of mentionedPaths(text).filter(existsSync))
    files += `<file path="${path}">\n${await runTool(ctx, 'read', { path })}\n</file>\n`;
  ctx.state.messages.push({ role: 'user', content: files ? text + filesHeading + files : text });
  for (;;) {
    const answer = await streamAnswer(ctx);
    const results: Message[] = [];
    for (const { id, function: call } of answer.tool_calls ?? [])
      results.push({
        role: 'tool',
        tool_call_id: id,
        content: await runTool(ctx, call.name, call.arguments),
      });
    // They are kept together, since servers refuse a conversation in which a call has no result.
    ctx.state.messages.push(answer, ...results);
    if (results.length === 0) return;
  }
}

/** Where a path leads once its links are followed. Its last parts need not exist. */
const resolved = (path: string): Promise<string> =>
  realpath(path).catch(async () => join(await resolved(dirname(path)), basename(path)));

async function insideProject(path: string): Promise<string> {
  const inside = relative(await realpath('.'), await resolved(path));
  if (inside.split(sep)[0] === '..' || isAbsolute(inside)) throw failure(`${path} is outside this folder.`);
  return inside;
}

const read = appCommand({
  name: 'read',
  summary: 'Read a text file of the project',
  tool: true,
  args: { path: t.path() },
  async run({ path }, { log }) {
    log.info(`Reading ${path}`);
    return readText(await insideProject(path));
  },
});

const write = appCommand({
  name: 'write',
  summary: 'Make or replace a text file of the project, if the user approves',
  tool: true,
  args: { path: t.path(), content: t.text().describe("The file's whole new text") },
  async run({ path, content }, { ui }) {
    const file = await insideProject(path);
    const before = existsSync(file) ? await readText(file) : undefined;
    const detail = { type: 'diff', title: file, before: before ?? '', after: content } as const;
    const isApproved = await ui.ask({ type: 'confirm', message: `Write ${file}?`, detail, default: false });
    if (!isApproved) return 'The user declined.';
    await mkdir(dirname(file), { recursive: true });
    await writeFile(file, content, { flag: before === undefined ? 'wx' : 'w' });
    return `Wrote ${file}.`;
  },
});

const store = createStore({
  name: 'chat',
  summary: 'Chat with a model. Run it with no command for a prompt, or give a message as its words',
  prompt: '> ',
  config,
  state: { messages: [] } as State,
  commands: [
    read,
    write,
    appCommand({ name: 'model', summary: 'Pick a model', run: (_, ctx) => pickModel(ctx) }),
    commandFiles({ dirs: ['.chat/commands', join(appFolders(app).config, 'commands')] }),
  ],
  middleware: [explainServerErrors],
  onText: chat,
  completeText: mentions(),
  textFromArgv: true,
});

const typedText = ({ content }: Message): string => content.split(filesHeading)[0] ?? '';
const storage = openState({ app });

await runCli(store, {
  history: storage.history(),
  sessions: storage.sessions(),
  sessionTitle: ({ messages: [first] }) => first && typedText(first),
  renderer: async () =>
    (await import('@virgule/ink')).createRenderer({
      input: { border: 'round', placeholder: 'Ask anything' },
      status: { left: '/ commands · @ files' },
      keys: { escape: ['cancel', 'cancel-command'] },
    }),
  setup(session) {
    session.on('start', () => {
      useModel(session, session.state.model ?? session.config.model);
      if (!session.config.url && session.ui.size) session.ui.print(howToConnect, { tone: 'warning' });
    });
    session.on('resumed', () => {
      useModel(session, session.state.model);
      for (const message of session.state.messages) {
        if (message.role === 'user') session.ui.print(`> ${typedText(message)}`, { tone: 'muted' });
        if (message.role === 'assistant') session.ui.show({ type: 'markdown', text: message.content });
      }
    });
  },
});
