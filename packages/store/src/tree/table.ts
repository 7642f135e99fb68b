import type { Member } from '../api/members.js';
import { settingCommands } from '../builtins/settings.js';
import type { Declaration } from '../declare/declaration.js';
import { isSlot, type Path, shapeOf, wordsOf } from '../declare/shape.js';
import { type Ending, type Entry, Node } from './node.js';

interface Host {
  readonly node: Node;
  readonly name: string;
  readonly collections: readonly Entry[];
}

export const joinNames = (outer: string, inner: string): string =>
  outer === '' || inner === '' ? outer + inner : `${outer} ${inner}`;

/** What a clash calls an entry. */
function titleOf({ declared, kind, name, collections }: Entry): string {
  const from = collections.findLast((collection) => collection.declared.name)?.declared.name;
  const summary = declared.summary ? ` (${declared.summary})` : '';
  return `the ${kind} "${name}"${from ? ` from "${from}"` : summary}`;
}

function clash(entry: Entry, by: Ending['by'], other: Entry, otherBy: Ending['by'], path: Path): TypeError {
  const title = (one: Entry, how: Ending['by']): string =>
    `${how === 'alias' ? 'an alias of ' : ''}${titleOf(one)}`;
  const what = by === 'default' ? 'are the default' : `answer to "${path.join(' ')}"`;
  return new TypeError(`Both ${title(other, otherBy)} and ${title(entry, by)} ${what}.`);
}

/** Commands and scopes by their words. */
export class Table {
  readonly root = new Node();
  /** Whether anything that takes a secret has ever been mounted in it. */
  hasSecrets = false;

  /** Mounts all of the members, or throws and mounts none. */
  mount(members: Iterable<Member<never>>): Entry[] {
    const entries: Entry[] = [];
    try {
      for (const member of members)
        this.#mount(member, { node: this.root, name: '', collections: [] }, entries);
      return entries;
    } catch (error) {
      for (const entry of entries) this.unmount(entry);
      throw error;
    }
  }

  /** Mounts an entry again where it was. */
  restore(entry: Entry): Entry[] {
    const words = wordsOf(entry.name).slice(0, -entry.shape.path.length);
    const host = { node: this.#reach(this.root, words, entry.name), name: words.join(' ') };
    const entries: Entry[] = [];
    this.#mount(entry.declared as Member, { ...host, collections: entry.collections }, entries);
    return entries;
  }

  #mount(member: Member<never>, host: Host, into: Entry[]): void {
    if (typeof member !== 'object' || member === null || Array.isArray(member)) {
      const given = Array.isArray(member)
        ? 'A list'
        : typeof member === 'function'
          ? 'A function'
          : String(member);
      throw new TypeError(`${given} is not a command, scope or setting.`);
    }
    if (member.kind === 'setting') {
      for (const declared of settingCommands(member)) this.#mount(declared as Member, host, into);
      return;
    }
    const declared = member as Declaration;
    const shape = shapeOf(declared);
    const { kind = 'command' } = declared;
    const { collections } = host;
    const name = joinNames(host.name, shape.path.join(' '));
    const node = this.#reach(host.node, shape.path, name);
    const entry: Entry = { kind, declared, shape, name, node, collections, members: [], doors: [] };
    into.push(entry);
    this.hasSecrets ||= shape.hasSecret;
    if (kind === 'collection') {
      if (declared.children) node.computed = [...(node.computed ?? []), entry];
    } else {
      this.#end(node, { entry, path: shape.path, by: 'name' });
      if (kind !== 'command') node.scope = entry;
      if (declared.default) this.#end(host.node, { entry, path: [], by: 'default' });
      for (const alias of shape.aliases) this.#alias(host.node, entry, alias);
    }
    if (!declared.commands) return;
    const inner = { node, name, collections: kind === 'collection' ? [...collections, entry] : [] };
    for (const child of declared.commands) this.#mount(child, inner, entry.members);
  }

  #reach(from: Node, path: Path, name: string): Node {
    let node = from;
    for (const word of path) {
      const next = node.child(word) ?? node.link(word, new Node(node, word));
      if (next.scope && (next.parent !== node || next.word !== word)) {
        throw new TypeError(`"${name}" clashes with "${word}", an alias of ${titleOf(next.scope)}.`);
      }
      node = next;
    }
    return node;
  }

  #end(node: Node, ending: Ending): void {
    const { entry, path, by } = ending;
    // Commands whose slots differ can share their keywords: the values tell them apart.
    const other = node.endings.find(
      (known) =>
        !known.entry.declared.weak &&
        (known.by === 'default') === (by === 'default') &&
        String(known.path.filter(isSlot)) === String(path.filter(isSlot)),
    );
    if (other && !entry.declared.weak) throw clash(entry, by, other.entry, other.by, path);
    node.endings = node.endings.length === 0 ? [ending] : [...node.endings, ending];
    entry.doors.push(node);
  }

  #alias(from: Node, entry: Entry, path: Path): void {
    if (entry.kind === 'command') {
      this.#end(this.#reach(from, path, entry.name), { entry, path, by: 'alias' });
      return;
    }
    const parent = this.#reach(from, path.slice(0, -1), entry.name);
    let taken = parent.child(path.at(-1) as string);
    while (taken && !taken.endings[0]) taken = taken.slot ?? taken.keywords?.values().next().value;
    if (taken?.endings[0]) throw clash(entry, 'alias', taken.endings[0].entry, taken.endings[0].by, path);
    parent.link(path.at(-1) as string, entry.node);
    entry.doors.push(parent);
  }

  /** Takes an entry out, with all that was declared in it. Gives the names of what was still there. */
  unmount(entry: Entry): string[] {
    const { node, doors } = entry;
    const names = [
      ...(doors.length > 0 ? [entry.name] : []),
      ...entry.members.flatMap((one) => this.unmount(one)),
    ];
    node.computed = node.computed?.filter((other) => other !== entry);
    if (node.scope === entry) node.scope = undefined;
    for (const door of doors.splice(0)) {
      door.endings = door.endings.filter((ending) => ending.entry !== entry);
      for (const alias of entry.kind === 'command' ? [] : entry.shape.aliases) {
        if (door.child(alias.at(-1) as string) === node) door.keywords?.delete(alias.at(-1) as string);
      }
      door.prune();
    }
    node.prune();
    return names;
  }

  /** The entry with this whole name. */
  find(name: string): Entry | undefined {
    const words = wordsOf(name);
    const node = words.reduce<Node | undefined>((at, word) => at?.child(word), this.root);
    return node?.endings.find(({ entry }) => entry.name === words.join(' '))?.entry;
  }
}

/** The names of entries and of all that was declared in them. */
export function namesOf(entries: readonly Entry[]): string[] {
  return entries.flatMap((entry) => [
    ...(entry.kind === 'collection' ? [] : [entry.name]),
    ...namesOf(entry.members),
  ]);
}
