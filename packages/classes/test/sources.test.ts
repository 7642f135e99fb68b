import { complete } from '@virgule/completers';
import { t } from '@virgule/schema';
import { expect, test } from 'vitest';
import { command, commandsOf, setting } from '../src/index.js';
import { shell } from './shell.js';

class Radio {
  stations = new Set(['jazz', 'news']);

  names() {
    return this.stations;
  }

  @setting({ type: t.string(), choices: 'names' })
  accessor favourite = 'jazz';

  @command({
    args: { station: t.string().describe('What to hear') },
    flags: { band: t.string().short('b').default('fm'), preset: t.int().optional() },
    choices: { station: 'names', band: ['am', 'fm'], preset: (self) => [self.stations.size] },
  })
  tune(values) {
    return values;
  }

  @command({
    args: { one: t.string(), two: t.string(), three: t.string() },
    completions: {
      one: ['a', 'b'],
      two: 'names',
      three: async (self, { one }) => [`${one}${self.stations.size}`],
    },
  })
  note({ two }) {
    return two;
  }

  @command({
    args: { stations: t.rest(t.string(), { max: 2 }) },
    choices: { stations: async (self) => self.stations },
  })
  scan({ stations }) {
    return stations;
  }
}

const offers = async (session, line) => (await complete(session, line)).items.map(({ value }) => value);

test('choices come from a list, a method and a function', async () => {
  const { run } = shell(Radio);
  expect(await run('tune jazz -b am --preset 2')).toEqual({ station: 'jazz', band: 'am', preset: 2 });
  expect(await run('tune news')).toEqual({ station: 'news', band: 'fm' });
  expect(await run('tune rock')).toBe('invalid-value: "rock" is not a station.');
  expect(await run('tune jazz -b dab')).toBe('invalid-value: "dab" is not a band.');
  expect(await run('tune jazz --preset 3')).toBe('invalid-value: "3" is not a preset.');
});

test('choices and completions follow the instance at once', async () => {
  const radio = new Radio();
  const { run, session } = shell(radio);
  expect(await offers(session, 'tune r')).not.toContain('rock');
  radio.stations.add('rock');
  expect(await offers(session, 'tune r')).toContain('rock');
  expect(await offers(session, 'note a r')).toContain('rock');
  expect(await offers(session, 'set favourite r')).toContain('rock');
  expect(await run('tune rock')).toMatchObject({ station: 'rock' });
  expect(await run('set favourite rock')).toBe('rock');
});

test('completions come from a list and from a function of the values so far, and limit nothing', async () => {
  const { run, session } = shell(Radio);
  expect(await offers(session, 'note ')).toEqual(expect.arrayContaining(['a', 'b']));
  expect(await offers(session, 'note b x ')).toContain('b2');
  expect(await run('note x y z')).toBe('y');
});

test("a list's items are limited to async choices, and its bounds stand", async () => {
  const { run } = shell(Radio);
  expect(await run('scan jazz news')).toEqual(['jazz', 'news']);
  expect(await run('scan jazz rock')).toMatch(/^invalid-value: .*"rock"/);
  expect(await run('scan jazz news jazz')).toMatch(/^invalid-value: .*2/);
});

test("a tool's schema has the choices as they are", () => {
  const tune = shell(Radio)
    .session.commands()
    .find(({ name }) => name === 'tune');
  expect(tune.jsonSchema().properties.station).toEqual({
    type: 'string',
    enum: ['jazz', 'news'],
    description: 'What to hear',
  });
});

test('a source for no argument, or of no method, is refused at once', () => {
  class Misspelt {
    @command({ args: { station: t.string() }, choices: { staton: ['a'] } })
    tune() {}
  }
  class Missing {
    @command({ args: { station: t.string() }, completions: { station: 'names' } })
    tune() {}
  }
  expect(() => commandsOf(Misspelt)).toThrow(/"staton".*Did you mean "station"\?/);
  expect(() => commandsOf(Missing)).toThrow(/"names".*no such method/);
});
