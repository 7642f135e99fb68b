import { t } from '@virgule/schema';
import { failure } from '@virgule/store';
import { describe, expect, test } from 'vitest';
import { command, commandsOf, setting, validate } from '../src/index.js';
import { shell } from './shell.js';

describe('settings', () => {
  class Amp {
    changes = [];

    @setting({
      type: t.int({ min: 0, max: 100 }),
      summary: 'How loud',
      onChange(value, self, previous) {
        if (value === 13) throw failure('That is unlucky.');
        self.changes.push([previous, value]);
        if (value === 99) return 90;
        if (value === 98) return 900;
      },
    })
    @validate({
      description: 'It rises by at most 95.',
      check: (value, self) => value - self.maxVolume <= 95,
    })
    accessor maxVolume = 4;

    @setting({ type: t.bytes().optional() })
    accessor key = undefined;
  }

  test('set and code reach the same value, and each instance has its own', async () => {
    const [amp, other] = [new Amp(), new Amp()];
    const { run } = shell(amp);
    await run('set max-volume 7');
    expect([amp.maxVolume, other.maxVolume]).toEqual([7, 4]);
    amp.maxVolume = 9;
    amp.key = Uint8Array.of(1, 2);
    expect(await run('set')).toEqual({ 'max-volume': 9, key: 'AQI=' });
    expect(amp.changes).toEqual([
      [4, 7],
      [7, 9],
    ]);
  });

  test.each([
    [101, /100/],
    [1.5, /1\.5/],
    [13, /That is unlucky\./],
    [100, /It rises by at most 95\./],
    [98, /900/],
  ])('%d is refused by set and by assignment, and the value stays', async (value, reason) => {
    const amp = new Amp();
    expect(await shell(amp).run(`set max-volume ${value}`)).toMatch(reason);
    expect(() => {
      amp.maxVolume = value;
    }).toThrow(reason);
    expect(amp.maxVolume).toBe(4);
  });

  test('the hook rewrites a value from either side', async () => {
    expect(await shell(new Amp()).run('set max-volume 99')).toBe(90);
    expect(Object.assign(new Amp(), { maxVolume: 99 }).maxVolume).toBe(90);
  });

  test("help shows a setting's summary and rules", () => {
    expect(shell(Amp).session.help('set max-volume').topic).toMatchObject({
      summary: 'How loud',
      rules: ['It rises by at most 95.'],
    });
  });

  test('a subclass may give a setting another first value', async () => {
    class Quiet extends Amp {
      accessor maxVolume = 1;
    }
    const { run } = shell(Quiet);
    expect(await run('set max-volume')).toBe(1);
    expect(await run('set max-volume 99')).toMatch(/at most 95/);
  });

  test('a first value that fails its own type is refused at once', () => {
    class Wrong {
      @setting({ type: t.int({ max: 5 }) })
      accessor size = 6;
    }
    expect(() => commandsOf(Wrong)).toThrow(/"size".*does not fit/);
  });

  test('an async rule cannot let an assignment through unchecked', () => {
    class Slow {
      @setting({ type: t.int() })
      @validate({ description: 'Never.', check: async () => false })
      accessor size = 1;
    }
    const slow = new Slow();
    expect(() => Object.assign(slow, { size: 2 })).toThrow('A rule on the setting "size" cannot be async');
    expect(slow.size).toBe(1);
  });
});

describe('rules on commands', () => {
  class Account {
    balance = 10;
    asked = 0;

    @validate({
      name: 'positive',
      description: 'The sum is positive.',
      check: ({ sum }, self) => ++self.asked && sum > 0,
    })
    @command({ args: { sum: t.int() } })
    @validate({
      description: 'The sum is even, and is there.',
      check: ({ sum }, self) => (sum > self.balance ? `There is only ${self.balance}.` : sum % 2 === 0),
    })
    take({ sum }) {
      this.balance -= sum;
      return this.balance;
    }

    @command({ args: { sum: t.int() } })
    @validate({ description: 'The sum is not 0.', check: ({ sum }) => sum !== 0 })
    @validate({ description: 'The bank agrees.', check: async ({ sum }) => sum < 100 })
    async borrow({ sum }) {
      return sum;
    }
  }

  test('rules are shown and asked from top to bottom', async () => {
    const { run, session } = shell(Account);
    expect(session.help('take').topic.rules).toEqual([
      'The sum is positive.',
      'The sum is even, and is there.',
    ]);
    expect((await session.execute('take -1')).error).toMatchObject({
      message: 'The sum is positive.',
      details: { validator: 'positive' },
    });
    expect(await run('take 12')).toBe('invalid-value: There is only 10.');
  });

  test('a rule is asked once for each call', async () => {
    const account = new Account();
    expect(await shell(account).run('take 2')).toBe(8);
    expect(account.take({ sum: 2 })).toBe(6);
    expect(account.asked).toBe(2);
  });

  test('a direct call is refused in the same words, and changes nothing', () => {
    const account = new Account();
    expect(() => account.take({ sum: 12 })).toThrow('There is only 10.');
    expect(account.balance).toBe(10);
  });

  test("an async method's refusal is a rejection", async () => {
    const account = new Account();
    await expect(account.borrow({ sum: 0 })).rejects.toThrow('The sum is not 0.');
    await expect(account.borrow({ sum: 100 })).rejects.toThrow('The bank agrees.');
    expect(await account.borrow({ sum: 5 })).toBe(5);
  });

  test("an override keeps its base's rules and adds its own after them", async () => {
    class Limited extends Account {
      @validate({ description: 'At most 4.', check: ({ sum }) => sum <= 4 })
      take(values) {
        return `left ${super.take(values)}`;
      }
    }
    const limited = new Limited();
    expect(shell(limited).session.help('take').topic.rules).toEqual([
      'The sum is positive.',
      'The sum is even, and is there.',
      'At most 4.',
    ]);
    expect(limited.take({ sum: 2 })).toBe('left 8');
    expect(limited.asked).toBe(1);
    expect(() => limited.take({ sum: 6 })).toThrow('At most 4.');
    expect(new Account().take({ sum: 6 })).toBe(4);
  });
});
