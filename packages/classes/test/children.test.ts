import { complete } from '@virgule/completers';
import { t } from '@virgule/schema';
import { describe, expect, test } from 'vitest';
import { children, command, invalidates, program, setting, storeOf } from '../src/index.js';
import { shell, shellOn } from './shell.js';

@program({ name: 'lamp', description: 'A lamp' })
class Lamp {
  value = 0;
  @children() parts = {};

  @command({ args: { value: t.int() } })
  setValue({ value }) {
    this.value = value;
    return value;
  }
}

class Hub {
  @children() lamps = new Map();

  @command({ args: { name: t.string() } })
  @invalidates
  add({ name }) {
    this.lamps.set(name, new Lamp());
  }

  @command({ args: { name: t.string() } })
  @invalidates
  async drop({ name }) {
    await Promise.resolve();
    this.lamps.delete(name);
    throw new Error('Dropped.');
  }
}

describe('named children', () => {
  test('one object, a Map, a record and a list are each mounted, to any depth', async () => {
    class House {
      @children() deskLamp = new Lamp();
      @children({ name: 'spot' }) other = new Lamp();
      @children({ name: 'hall' }) hallLamps = new Map([[1, new Lamp()]]);
      @children() list = [new Lamp()];
      @children() none = undefined;
      unmarked = new Lamp();
    }
    const house = new House();
    house.deskLamp.parts.bulb = new Lamp();
    const { run, names, session } = shell(house);
    expect(names().sort()).toEqual([
      'desk-lamp bulb set-value',
      'desk-lamp set-value',
      'hall 1 set-value',
      'lamp set-value',
      'spot set-value',
    ]);
    await run('deskLamp.bulb.set-value 3');
    await run('desk-lamp setValue 4');
    expect([house.deskLamp.value, house.deskLamp.parts.bulb.value]).toEqual([4, 3]);
    expect(session.help('spot').topic.summary).toBe('A lamp');
  });

  test('a child added by one command works on the next line, and in the same chain', async () => {
    const { run } = shell(Hub, { chaining: true });
    expect(await run('lamp.set-value 3')).toMatch(/^unknown-command/);
    await run('add lamp');
    expect(await run('lamp.set-value 3')).toBe(3);
    expect(await run('add desk && desk.set-value 4')).toBe(4);
  });

  test('every session notices a direct call, even one that fails after a wait', async () => {
    const hub = new Hub();
    const store = storeOf(hub);
    const shells = [shellOn(store), shellOn(store)];
    const mounted = () => shells.map(({ names }) => names().includes('lamp set-value'));
    expect(mounted()).toEqual([false, false]);
    hub.add({ name: 'lamp' });
    const dropping = hub.drop({ name: 'lamp' });
    expect(mounted()).toEqual([true, true]);
    await expect(dropping).rejects.toThrow('Dropped.');
    expect(mounted()).toEqual([false, false]);
  });

  test('the tree is read once until something invalidates it', async () => {
    class Counting {
      reads = 0;
      @children() get lamps() {
        this.reads++;
        return Object.fromEntries(Array.from({ length: this.size }, (_, at) => [`lamp${at}`, new Lamp()]));
      }
      @setting({ type: t.int() })
      @invalidates
      accessor size = 1;
    }
    const counting = new Counting();
    const { run, names } = shell(counting);
    await run('lamp0.set-value 1');
    names();
    expect(counting.reads).toBe(1);
    await run('set size 2');
    expect(await run('lamp1.set-value 1')).toBe(1);
    expect(counting.reads).toBe(2);
  });

  test("a child's command may change its parent's children", async () => {
    const hub = new Hub();
    class Fuse {
      @command()
      @invalidates
      blow() {
        hub.lamps.clear();
      }
    }
    hub.lamps.set('fuse', new Fuse());
    const { run } = shell(hub);
    await run('fuse.blow');
    expect(await run('fuse.blow')).toMatch(/^unknown-command/);
  });

  test("a child's name alone runs its default command, or the command that it is", async () => {
    class Clock {
      @command({ default: true })
      time() {
        return 'noon';
      }
    }
    @command({ args: { times: t.int() } })
    class Bell {
      run({ times }) {
        return times;
      }
    }
    class Tower {
      @children() parts = { clock: new Clock(), ring: new Bell() };
    }
    const { run } = shell(Tower);
    expect([await run('clock'), await run('ring 3')]).toEqual(['noon', 3]);
  });

  test('a child that cannot be mounted is reported, and costs only itself', async () => {
    const hub = new Hub();
    for (const name of ['add', '--odd', '__proto__', 'lamp']) hub.add({ name });
    hub.lamps.set('stone', new (class Stone {})());
    const { run, ui, names } = shell(hub);
    expect(names()).toEqual(['add', 'drop', '__proto__ set-value', 'lamp set-value']);
    expect(ui.text).toMatch(/answer to "add".*"--odd".*The class Stone has no commands/s);
    expect(await run('lamp.set-value 1')).toBe(1);
  });

  test('a cycle hangs neither help nor completion, and can be walked', async () => {
    const [a, b] = [new Lamp(), new Lamp()];
    a.parts = { next: b, again: b };
    b.parts = { next: a, me: b };
    const { run, session, names } = shell(a);
    expect(names().length).toBeLessThan(5);
    expect(session.help('value').commands.length).toBeGreaterThan(0);
    expect((await complete(session, 'next.next.next.s')).items[0].value).toMatch(/set-value$/);
    await run('next.next.next.set-value 9');
    expect([a.value, b.value]).toEqual([0, 9]);
  });
});

describe('flat children', () => {
  class Plugin {
    @children({ flat: true }) plugins = [];

    @invalidates
    use(plugin) {
      this.plugins.push(plugin);
      return this;
    }
  }
  class Ping extends Plugin {
    @command()
    ping() {
      return 'pong';
    }
  }

  test('they lend their commands and children to the parent', async () => {
    const { run } = shell(new Plugin().use(new Ping()).use(new Hub()));
    await run('add lamp');
    expect([await run('ping'), await run('lamp.set-value 2')]).toEqual(['pong', 2]);
  });

  test('a change deep among them is noticed', async () => {
    const inner = new Plugin();
    const { run } = shell(new Plugin().use(new Plugin().use(inner)));
    expect(await run('ping')).toMatch(/^unknown-command/);
    inner.use(new Ping());
    expect(await run('ping')).toBe('pong');
  });

  test("a clash names the child, and the parent's command stands", async () => {
    class Rival {
      @command()
      ping() {
        return 'rival';
      }
    }
    const { run, ui } = shell(new Ping().use(new Rival()).use({}));
    expect(await run('ping')).toBe('pong');
    expect(ui.text).toContain('the command "ping" from "rival"');
    expect(ui.text).toContain('The object has no commands.');
  });

  test('objects that lend to each other do so once', () => {
    const [a, b] = [new Ping(), new Plugin()];
    const { names, ui } = shell(b.use(a.use(b)));
    expect(names()).toEqual(['ping']);
    expect(ui.text).toBe('');
  });
});
