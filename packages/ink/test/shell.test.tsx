import { Select } from '@inkjs/ui';
import { t } from '@virgule/schema';
import { command, createStore } from '@virgule/store';
import { Text, useFocus, useInput } from 'ink';
import { render } from 'ink-testing-library';
import { StrictMode } from 'react';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Menu, Output, Prompt, Shell, showComponent } from '../src/index.js';

const options = ['red', 'green'].map((value) => ({ label: value, value }));
const Field = ({ id }) => <Text>{useFocus({ autoFocus: true }).isFocused ? `(${id})` : id}</Text>;
function Form({ done }) {
  useInput((_, key) => key.escape && done('escape'));
  return ['a', 'b'].map((id) => <Field key={id} id={id} />);
}
const commands = [
  command({ name: 'form', run: async (_, ctx) => `got ${await showComponent(ctx, Form)}` }),
  command({ name: 'say', summary: 'Repeat', args: { text: t.text() }, run: ({ text }) => `said ${text}` }),
  command({
    name: 'pick',
    run: async (_, ctx) =>
      `got ${await showComponent(ctx, ({ done }) => <Select options={options} onChange={done} />)}`,
  }),
];

function Pane(props) {
  return (
    <Shell {...props}>
      <Output height={4} />
      <Prompt />
      <Menu />
    </Shell>
  );
}

async function start(treeOf) {
  const session = createStore({ name: 'app', commands }).session();
  const app = render(treeOf(session));
  onTestFinished(app.unmount);
  // biome-ignore lint/suspicious/noControlCharactersInRegex: it drops colours
  const frame = () => app.lastFrame().replace(/\x1b\[[\d;]*m/g, '');
  const eventually = (check) => vi.waitFor(check, { timeout: 20_000, interval: 5 });
  const sees = (wanted) => eventually(() => expect(frame()).toMatch(wanted));
  await sees('app>');
  return { ...app, session, frame, eventually, sees, type: app.stdin.write };
}

test('it runs under ink-testing-library and StrictMode, with a component of a command', async () => {
  const { type, sees } = await start((session) => (
    <StrictMode>
      <Pane session={session} />
    </StrictMode>
  ));
  type('/say hi\r/pick\r');
  await sees(/said hi[\s\S]*green/);
  type('\x1b[B\r');
  await sees(/got green\napp>/);
});

test('the draft is kept over a remount', async () => {
  const { type, sees, rerender, session } = await start((session) => <Pane session={session} />);
  type('/say ke');
  await sees('/say ke');
  rerender(<Text>away</Text>);
  await sees(/^away$/);
  rerender(<Pane session={session} />);
  await sees('app> /say ke');
  type('pt\r');
  await sees('said kept');
});

test('while it is not active, it takes no keys', async () => {
  const { type, sees, rerender, session } = await start((session) => (
    <Pane session={session} isActive={false} />
  ));
  type('lost');
  rerender(<Pane session={session} />);
  type('kept');
  await sees(/app> kept/);
});

test('Tab and Escape serve the line while it needs them, and otherwise the focus', async () => {
  const heard = [];
  function Focusable({ session }) {
    const { isFocused } = useFocus({ autoFocus: true });
    useInput((input) => heard.push(input));
    return (
      <>
        <Pane session={session} isActive={isFocused} />
        <Text>{isFocused ? 'shell' : 'elsewhere'}</Text>
      </>
    );
  }
  const Other = () => <Text>{useFocus().isFocused ? 'other' : ''}</Text>;
  const { type, sees, frame, eventually } = await start((session) => [
    <Focusable key="a" session={session} />,
    <Other key="b" />,
  ]);
  await sees('shell');
  type('/sa');
  await sees('Repeat');
  type('\x1b');
  await eventually(() => expect(frame()).not.toContain('Repeat'));
  type('\t');
  await sees(/app> \/say[\s\S]*shell/);
  expect(heard).toEqual(['/sa']);
  type('\x15');
  type('\t');
  await sees(/app>\s*\nelsewhere\nother/);
});

test("a command's component has a focus of its own, and the app does not hear its keys", async () => {
  const heard = [];
  function Focusable({ session }) {
    useInput((input) => heard.push(input));
    return <Pane session={session} isActive={useFocus({ autoFocus: true }).isFocused} />;
  }
  const { type, sees } = await start((session) => [
    <Focusable key="shell" session={session} />,
    <Field key="other" id="other" />,
  ]);
  type('/form\r');
  await sees(/\(a\)\nb\nother$/);
  type('q\t');
  await sees(/a\n\(b\)\nother$/);
  type('\x1b');
  await sees('got escape');
  type('kept');
  await sees(/app> kept\s*\nother$/);
  expect(heard).toEqual(['/form\r', 'kept']);
});
