import { MultiSelect, Select, TextInput } from '@inkjs/ui';
import { command, createRecordingUi, createStore } from '@virgule/store';
import { Box, Static, Text, Transform, useApp, useFocus, useInput, useStdout } from 'ink';
import { useEffect, useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { down, escapeKey, startShell, waiting } from '../../terminal/test/fake-terminal.js';
import { useLiveFrame } from '../src/context.js';
import {
  Activity,
  Input,
  Menu,
  Output,
  Prompt,
  printElement,
  StatusLine,
  showComponent,
  useField,
  useLayout,
  useOutput,
  useShell,
} from '../src/index.js';

const showing = (Component) =>
  command({
    name: 'pick',
    run: async (_, ctx) => ctx.ui.print(`got ${JSON.stringify(await showComponent(ctx, Component))}`),
  });
const options = ['red', 'green', 'blue'].map((value) => ({ label: value, value }));

describe('app', () => {
  test("Ink lays out each key's frame: what stands beside the input moves as its text wraps", async () => {
    const laidOut = [];
    function App() {
      const { draft } = useShell();
      return (
        <Box alignItems="flex-end">
          <Box width={8} flexShrink={0}>
            <Input />
          </Box>
          {/* Ink calls this as it draws the frame. */}
          <Transform transform={(text) => (laidOut.at(-1) === draft || laidOut.push(draft)) && text}>
            <Text>|{draft.length}</Text>
          </Transform>
        </Box>
      );
    }
    const shell = await startShell({ app: App });
    for (const [key, screen] of [
      ['w', 'app> w  |1'],
      ['x', 'app> wx |2'],
      ['y', 'app> wxy\n        |3'],
      ['z', 'app> wxy\nz       |4'],
    ]) {
      shell.type(key);
      await shell.eventually(() => expect(shell.text()).toBe(screen));
    }
    expect(laidOut).toEqual(['', 'w', 'wx', 'wxy', 'wxyz']);
  });

  test('the parts can be arranged, and the activity is drawn once, where it is put', async () => {
    const App = () => (
      <>
        <Output height={2} />
        <Prompt border="classic" />
        <Activity />
      </>
    );
    const shell = await startShell({ app: App, columns: 40, commands: [waiting().wait] });
    shell.type('/say one\r/wait\r');
    await shell.sees(/^app> \/wait\nwaiting\n\+-+\+\n\| app> +\|\n\+-+\+\n. Running[^\n]*$/);
  });

  test('useShell has the state and the actions, and useInput hears the keys', async () => {
    function App() {
      const { busy, menu, setDraft, submit, cancel } = useShell();
      useInput((input, key) => {
        if (key.ctrl && input === 'o') submit('/wait');
        if (key.ctrl && input === 'v') cancel();
        if (key.ctrl && input === 'q') setDraft('/say set');
      });
      return (
        <>
          <Prompt />
          <Text>{`${busy ? 'busy' : 'idle'} ${menu.items.length}`}</Text>
        </>
      );
    }
    const shell = await startShell({ app: App, commands: [waiting().wait] });
    for (const [keys, screen] of [
      ['/sa', 'idle 1'],
      ['\x0f', 'busy 1'],
      ['\x16', /Cancelled[\s\S]*idle/],
      ['\x11', 'app> /say set'],
    ]) {
      shell.type(keys);
      await shell.sees(screen);
    }
  });

  test('a part of your own is made with useLayout', async () => {
    function Chips() {
      const { ref, menu } = useLayout();
      return (
        <Box ref={ref} columnGap={1}>
          {menu().rows.map(({ value }) => (
            <Text key={value}>[{value}]</Text>
          ))}
        </Box>
      );
    }
    const App = () => [<Prompt key="prompt" />, <Chips key="menu" />];
    const shell = await startShell({ app: App, commands: [command({ name: 'save', run() {} })] });
    shell.type('/sa');
    await shell.sees(/\[\/?sa(y|ve)\] \[\/?sa(y|ve)\]/);
  });

  test('<Static> and useStdout print above the prompt, once, and useApp can exit', async () => {
    function App() {
      const { draft } = useShell();
      const { write } = useStdout();
      const { exit } = useApp();
      useEffect(() => void (draft === 'w' && write('written\n')), [draft, write]);
      useEffect(() => void (draft === 'wxq' && exit()), [draft, exit]);
      return (
        <>
          <Static items={['welcome']}>{(item) => <Text key={item}>{item}</Text>}</Static>
          <Prompt />
        </>
      );
    }
    const shell = await startShell({ app: App });
    shell.type('w');
    await shell.sees('written');
    shell.type('x');
    await shell.sees(/^welcome\nwritten\napp> wx$/);
    shell.type('q');
    await shell.done;
  });

  test('an effect that depends on the actions of useShell runs once', async () => {
    let runs = 0;
    function App() {
      const { submit, cancel } = useShell();
      useEffect(() => void (submit && cancel && runs++), [submit, cancel]);
      return <Prompt />;
    }
    const shell = await startShell({ app: App });
    shell.type('/say hi\r');
    await shell.sees('said hi');
    expect(runs).toBe(1);
  });

  test('what a component logs as it is drawn does not have it drawn again', async () => {
    let log = (_text) => {};
    function App() {
      const { draft } = useShell();
      if (draft !== '') log(`drew ${draft}\n`);
      return <Prompt />;
    }
    const shell = await startShell({ app: App, menu: 'tab' });
    log = (text) => shell.stdout.write(text);
    shell.type('x');
    await shell.sees('drew x');
    await shell.eventually(async () => {
      const before = shell.writes.length;
      await new Promise((resolve) => setTimeout(resolve, 200));
      expect(shell.writes).toHaveLength(before);
    });
  });

  test('while an app is being loaded the built-in prompt takes the keys, and a component waits for Ink', async () => {
    let load = (_app) => {};
    const loadApp = () =>
      new Promise((resolve) => {
        load = resolve;
      });
    const picker = showing(({ done }) => <Select options={options} onChange={done} />);
    const shell = await startShell({ loadApp, components: undefined, commands: [picker] });
    shell.type('/say early\r/pick\r');
    await shell.sees('said early\napp> /pick');
    load(() => [<Prompt key="prompt" />, <Text key="mine">mine</Text>]);
    await shell.sees(/green[\s\S]*mine/);
    shell.type(`${down}\r`);
    await shell.sees(/^app> \/say early\nsaid early\napp> \/pick\ngot "green"\napp>\nmine$/);
  });

  test("a field and a pane of the author's own get the cursor, the output and a command's component", async () => {
    function App() {
      const pane = useOutput({ height: 2 });
      const field = useField({ placeholder: 'ask' });
      return (
        <>
          <Box ref={pane.ref}>
            <Text>{pane.rows.join(' | ')}</Text>
          </Box>
          <Box ref={field.ref} marginLeft={2}>
            {field.dialog ?? <Text>{field.rows.join('\n')}</Text>}
          </Box>
        </>
      );
    }
    const picker = showing(({ done }) => <Select options={options} onChange={done} />);
    const shell = await startShell({ app: App, commands: [picker] });
    await shell.line('  app> ask');
    expect(shell.emulator.buffer.active.cursorX).toBe(7);
    shell.type('/pick\r');
    await shell.sees('green');
    shell.type('\r');
    await shell.sees(/^app> \/pick \| got "red"\n {2}app> ask$/);
  });

  function AgedApp() {
    for (const rows of Object.values(useLiveFrame('AgedApp').stage.wholeRows))
      while (rows.size < 10_000) rows.add(String(rows.size));
    return [<Prompt key="prompt" border="round" />, <Menu key="menu" />, <StatusLine key="status" />];
  }

  test.each(['/s', '/say aทำทำb नमस्ते c'])('in a long session, %s is drawn as in a new one', async (line) => {
    const shells = [await startShell({ input: { border: 'round' } }), await startShell({ app: AgedApp })];
    for (const shell of shells) shell.type(line);
    await vi.waitFor(() => {
      const [fresh, aged] = shells.map((shell) => shell.text());
      expect(fresh).toContain(line);
      expect(aged).toBe(fresh);
    }, 10_000);
  });

  test('after ten thousand different rows, new ones are drawn just the same', async () => {
    const shell = await startShell({ app: AgedApp, columns: 26 });
    shell.type('/say 東京 and  more');
    await shell.line('│ re                     │');
    expect(shell.text()).toContain('│ app> /say 東京 and  mo │');
    expect(shell.cell(2)?.getFgColor()).toBe(2);
  });

  test('an app that throws leaves an error line, and the built-in one takes over', async () => {
    const shell = await startShell({ app: () => JSON.parse('') });
    shell.type('/say alive\r');
    await shell.sees(/The app component failed: [\s\S]*said alive/);
  });

  test('a part outside a shell says so', async () => {
    const session = createStore({ name: 'app', commands: [] }).session();
    await expect(printElement(session, <Menu />)).rejects.toThrow('<Menu> has to be inside a <Shell>');
  });
});

test.each(['inline', 'split', 'append'])(
  'in the %s layout, a status component is drawn again when a command has changed the state',
  async (layout) => {
    let count = 0;
    const add = command({ name: 'add', run: () => void count++ });
    const shell = await startShell({
      layout,
      commands: [add],
      components: { status: () => <Text>count {count}</Text> },
    });
    await shell.sees('count 0');
    shell.type('/add\r');
    await shell.sees('count 1');
  },
);

describe('showComponent', () => {
  test.each([
    ['Select', ({ done }) => <Select options={options} onChange={done} />, `${down}${down}\r`, '"blue"'],
    [
      'MultiSelect',
      ({ done }) => <MultiSelect options={options} onSubmit={done} />,
      ` ${down} \r`,
      '["red","green"]',
    ],
    ['TextInput', ({ done }) => <TextInput placeholder="red" onSubmit={done} />, 'abx\x7f東\r', '"ab東"'],
  ])(
    "@inkjs/ui's %s gives its answer, even to keys that come in one read",
    async (_name, Component, keys, answer) => {
      const shell = await startShell({ commands: [showing(Component)] });
      shell.type('/pick\r');
      await shell.sees('red');
      shell.type(`${keys}/say after\r`);
      await shell.sees(`app> /pick\ngot ${answer}\napp> /say after\nsaid after\napp>`);
    },
  );

  test('Tab moves the focus within it, and Escape and Backspace reach it as themselves', async () => {
    function Button({ id, onKey }) {
      const { isFocused } = useFocus({ autoFocus: true });
      useInput(
        (_, key) => (key.escape || key.backspace) && onKey(`${key.escape ? 'escape' : 'backspace'} ${id}`),
        { isActive: isFocused },
      );
      return <Text>{isFocused ? `(${id})` : id}</Text>;
    }
    function Form({ done }) {
      const [first, setFirst] = useState();
      return ['a', 'b'].map((id) => (
        <Button key={id} id={id} onKey={(key) => (first ? done([first, key]) : setFirst(key))} />
      ));
    }
    const shell = await startShell({ commands: [showing(Form)] });
    shell.type('/pick\r');
    await shell.sees('(a)\nb');
    shell.type(`\x7f\t${escapeKey}`);
    await shell.sees('got ["backspace a","escape b"]');
  });

  test.each([
    ['Ctrl+C', () => <Text>picker</Text>, '\x03', 'Cancelled.'],
    ['cancel', ({ cancel }) => useInput(cancel) ?? <Text>picker</Text>, 'q', 'Cancelled.'],
    [
      'a throw',
      () => {
        const [isBroken, setBroken] = useState(false);
        useInput(() => setBroken(true));
        if (isBroken) throw new Error('the picker broke');
        return <Text>picker</Text>;
      },
      'x',
      'the picker broke',
    ],
    [
      'a throw in useInput',
      () =>
        useInput(() => {
          throw new Error('the key broke');
        }) ?? <Text>picker</Text>,
      'x',
      'the key broke',
    ],
  ])('%s ends the command, and the prompt comes back', async (_cause, Component, key, message) => {
    const shell = await startShell({ commands: [showing(Component)] });
    shell.type('/pick\r');
    await shell.sees('picker');
    shell.type(key);
    await shell.sees(new RegExp(`^app> /pick\n.*${message}\napp>$`));
  });

  test('Ctrl+C cancels it when that key is bound to cancel-command', async () => {
    const commands = [showing(() => <Text>picker</Text>)];
    const shell = await startShell({ commands, keys: { 'ctrl+c': 'cancel-command' } });
    shell.type('/pick\r');
    await shell.sees('picker');
    shell.type('\x03');
    await shell.sees('Cancelled.');
  });

  test('useApp().exit() in it ends the session', async () => {
    function Picker() {
      const { exit } = useApp();
      useInput(() => exit());
      return <Text>picker</Text>;
    }
    const shell = await startShell({ commands: [showing(Picker)] });
    shell.type('/pick\r');
    await shell.sees('picker');
    shell.type('q');
    await shell.eventually(() => expect(shell.session.signal.aborted).toBe(true));
    await shell.done;
  });

  test('a screen reader hears it, and can answer', async () => {
    const picker = showing(({ done }) => <Select options={options} onChange={done} />);
    const shell = await startShell({ commands: [picker], env: { INK_SCREEN_READER: 'true' } });
    shell.type('/pick\r');
    await shell.sees('green');
    shell.type(`${down}\r`);
    await shell.sees('got "green"');
  });

  test('with no terminal it fails by name', async () => {
    const session = createStore({ name: 'app', commands: [showing(() => null)] }).session();
    expect((await session.execute('/pick')).error.message).toBe(
      'showComponent needs a terminal, and there is none here.',
    );
  });
});

test('an element is printed once: in colour at a terminal, and as plain text elsewhere', async () => {
  const card = command({
    name: 'card',
    run: (_, ctx) =>
      printElement(
        ctx,
        <Box borderStyle="classic" width={6}>
          <Text>{'\x1b[31mred\x1b[39m'}</Text>
        </Box>,
      ),
  });
  const shell = await startShell({ commands: [card] });
  shell.type('/card\r');
  await shell.sees(/^app> \/card\n\+----\+\n\|red \|\n\+----\+\napp>$/);
  expect(shell.emulator.buffer.active.getLine(2).getCell(1).getFgColor()).toBe(1);

  const ui = createRecordingUi();
  await createStore({ name: 'app', commands: [card] })
    .session({ ui })
    .execute('/card');
  expect(ui.text).toBe('+----+\n|red |\n+----+');
});
