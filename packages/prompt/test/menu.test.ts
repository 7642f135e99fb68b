import { t } from '@virgule/schema';
import { command } from '@virgule/store';
import { afterEach, expect, test, vi } from 'vitest';
import { startPrompt } from './prompt.js';

const cities = [...'abcdefghijkl'].map((letter) => `${letter}-town`);
const visit = (city) => command({ name: 'visit', args: { city }, run() {} });

/** A prompt on which `typed` has had its completions. */
async function startMenu(typed = '/visit ', { city = t.choice(cities), ...options } = {}) {
  const started = await startPrompt({ commands: [visit(city)], ...options });
  const settled = () => started.shows({ menu: { isPending: false } });
  started.press(typed);
  await settled();
  return { ...started, settled, values: () => started.now().menu.items.map(({ value }) => value) };
}

afterEach(() => void vi.useRealTimers());

test('it opens with nothing selected, and says what was typed of the word', async () => {
  const { now, values } = await startMenu('/visit b-');
  expect(values()[0]).toBe('b-town');
  expect(now().menu).toMatchObject({ selected: -1, typed: 'b-' });
});

test.each([
  ['{down}', 0],
  ['{down}{down}{up}', 0],
  ['{down}{up}', 11],
  ['{shift+tab}', 11],
  ['{shift+tab}{shift+tab}', 10],
  ['{shift+tab}{down}', 0],
  ['{pagedown}', -1],
  ['{down}{pagedown}', 8],
  ['{down}{pagedown}{pagedown}', 11],
  ['{shift+tab}{pageup}', 3],
  ['{shift+tab}{pageup}{pageup}', 0],
])('%s selects item %i', async (keys, selected) => {
  const { press, now } = await startMenu();
  press(keys);
  expect(now().menu.selected).toBe(selected);
});

test.each([
  ['{tab}', '/visit a-town '],
  ['{down}{down}{ctrl+i}', '/visit b-town '],
  ['{down}{down}{enter}', '/visit b-town '],
  ['{up}', '/visit c-town'],
])('%s makes the draft %j', async (keys, draft) => {
  const { press, now } = await startMenu('/visit ', { past: ['/visit c-town'] });
  press(keys);
  expect([now().draft, now().busy]).toEqual([draft, false]);
});

test('a selection takes the place of the suggestion', async () => {
  const { press, now } = await startMenu('/visit ', { past: ['/visit c-town'] });
  expect(now().field.suggestion).toBe('c-town');
  press('{down}');
  expect(now().field.suggestion).toBe('');
});

test.each([
  ['x{backspace}', true],
  ['x{ctrl+w}', true],
  ['x{alt+backspace}', true],
  ['{escape}', false],
  ['{left}', false],
  ['{paste a}', false],
  ['{enter}', false],
  ['{ctrl+r}{escape}', false],
  ['{ctrl+u} ', false],
])('after %s, whether it is open is %s', async (keys, isOpen) => {
  const { press, settled, values } = await startMenu();
  press(keys);
  await settled();
  expect(values().length > 0).toBe(isOpen);
});

test('a completed command is followed by the menu for its argument', async () => {
  const { shows, values } = await startMenu('/vis{tab}');
  await shows({ draft: '/visit ', menu: { isPending: false } });
  expect(values()).toEqual(cities);
});

test('when it waits for Tab, Tab lists several items and fills in an only one', async () => {
  const { press, shows, values, now, eventually } = await startMenu('/visit ', { menu: 'tab' });
  expect(values()).toEqual([]);
  press('{tab}');
  await eventually(() => expect(values()).toEqual(cities));
  expect(now().draft).toBe('/visit ');
  press('{ctrl+u}/vis{tab}x');
  await shows({ draft: '/visit x' });
});

test('Tab with nothing to complete changes nothing', async () => {
  const { press, now } = await startMenu('/visit zzz');
  press('{tab}!');
  expect(now().draft).toBe('/visit zzz!');
});

test('old items linger for a moment, and a Tab that has waited in vain is dropped', async () => {
  const city = t.string().complete(({ text }) => (text === '' ? cities : new Promise(() => {})));
  const { press, values, now } = await startMenu('/visit ', { city });
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  press('a{tab}!');
  await vi.advanceTimersByTimeAsync(99);
  expect(values()).toEqual(cities);
  await vi.advanceTimersByTimeAsync(1);
  expect([values(), now().draft, now().menu.isPending]).toEqual([[], '/visit a', true]);
  await vi.advanceTimersByTimeAsync(1900);
  expect(now().draft).toBe('/visit a!');
});

test('only the last of many keys is completed, and a request that is outdated is aborted', async () => {
  const requests = [];
  const city = t
    .string()
    .complete(({ text, signal }) => new Promise((answer) => requests.push({ text, signal, answer })));
  const { press, eventually, shows } = await startPrompt({ commands: [visit(city)] });
  press('/visit {left}{right}a{left}{right}b');
  await eventually(() => expect(requests).toHaveLength(1));
  press('c');
  await eventually(() => expect(requests).toHaveLength(2));
  expect(requests.map(({ text, signal }) => [text, signal.aborted])).toEqual([
    ['ab', true],
    ['abc', false],
  ]);
  requests[1].answer(['abc-new']);
  requests[0].answer(['abc-old']);
  await shows({ menu: { items: [{ value: 'abc-new' }], isPending: false } });
});

test('a completion that fails leaves no menu, and holds up no key', async () => {
  const { press, session, settled, values, now } = await startMenu();
  vi.spyOn(session, 'expected').mockImplementation(() => {
    throw new Error('It broke.');
  });
  press('a');
  await settled();
  press('{tab}!');
  expect([values(), now().draft]).toEqual([[], '/visit a!']);
});
