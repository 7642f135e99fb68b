import type { Member } from '../api/members.js';
import type { Declaration } from '../declare/declaration.js';
import { joinNames, wordsOf } from '../declare/names.js';
import { type SettingDeclaration, settingDeclarationOf } from '../declare/setting.js';
import { shapeOf } from '../declare/shape.js';
import { link, unlink } from './link.js';
import { type Entry, type Host, Node } from './node.js';

/** Gives the commands that show and change a setting. */
type SettingCommands = (setting: SettingDeclaration) => readonly Declaration[];

function checkIsMember(member: unknown): void {
  if (Array.isArray(member)) throw new TypeError('A list is not a command, scope or setting.');
  if (typeof member === 'object' && member !== null) return;
  const given = typeof member === 'function' ? 'A function' : String(member);
  throw new TypeError(`${given} is not a command, scope or setting.`);
}

/** The names of entries and of all that was declared in them. */
export function namesOf(entries: readonly Entry[]): string[] {
  return entries.flatMap((entry) => [
    ...(entry.kind === 'collection' ? [] : [entry.name]),
    ...namesOf(entry.members),
  ]);
}

/** Commands and scopes by their words. Each change happens whole, or throws and does not happen at all. */
export class Table {
  readonly root = new Node();
  /** Whether anything that takes a secret has ever been mounted in it. */
  hasSecrets = false;
  /** The commands that change a setting. */
  readonly settingEntries = new Set<Entry>();
  readonly #collections = new Set<Entry>();
  readonly #settingCommands: SettingCommands;

  constructor(settingCommands: SettingCommands) {
    this.#settingCommands = settingCommands;
  }

  /** Gives the members' entries. The list follows later replacements and removals. */
  mount(members: readonly Member<never>[]): Entry[] {
    const host: Host = { scope: undefined, collections: [], members: [] };
    for (const member of members) host.members.push(...this.#entriesFor(member, host));
    this.#linkAll(host.members);
    return host.members;
  }

  /** Takes entries out, with all that was declared in them. Gives the names that are gone. */
  unmount(entries: readonly Entry[]): string[] {
    const names = namesOf(entries);
    this.#unlinkAll(entries);
    for (const entry of entries.toReversed()) {
      const { members } = entry.host;
      members.splice(members.lastIndexOf(entry), 1);
    }
    return names;
  }

  /** Mounts a member in an entry's place: in the same collections, and to be removed with the same others. */
  replace(old: Entry, member: Member<never>): Entry[] {
    // A member comes with its whole name, but a collection's name says nothing of where it is.
    const host = old.kind === 'collection' ? old.host : { ...old.host, scope: undefined };
    const entries = this.#entriesFor(member, host);
    this.#unlinkAll([old]);
    try {
      this.#linkAll(entries);
    } catch (error) {
      this.#linkAll([old]);
      throw error;
    }
    host.members.splice(host.members.indexOf(old), 1, ...entries);
    return entries;
  }

  /** The command or named scope with this whole name. */
  find(name: string): Entry | undefined {
    const words = wordsOf(name);
    const node = words.reduce<Node | undefined>((at, word) => at?.child(word), this.root);
    return node?.endings.find(({ entry }) => entry.name === words.join(' '))?.entry;
  }

  findCollection(name: string): Entry | undefined {
    return [...this.#collections].find(({ declared }) => declared.name === name);
  }

  /** Checks a member and all that is in it. The tree of words is not touched yet. */
  #entriesFor(member: Member<never>, host: Host): Entry[] {
    checkIsMember(member);
    if (member.kind !== 'setting') return [this.#entryFor(member as Declaration, host)];
    return this.#settingCommands(settingDeclarationOf(member)).map((one) => this.#entryFor(one, host));
  }

  #entryFor(declared: Declaration, host: Host): Entry {
    const { kind = 'command', commands } = declared;
    const shape = shapeOf(declared);
    const name = joinNames(host.scope?.name ?? '', shape.path.join(' '));
    const entry: Entry = { kind, declared, shape, name, host, members: [], node: this.root, linkedNodes: [] };
    if (!commands) return entry;
    const { members } = entry;
    const inside: Host =
      kind === 'collection'
        ? { scope: host.scope, collections: [...host.collections, entry], members }
        : { scope: entry, collections: [], members };
    for (const member of commands) members.push(...this.#entriesFor(member, inside));
    return entry;
  }

  #linkAll(entries: readonly Entry[]): void {
    try {
      for (const entry of entries) this.#link(entry);
    } catch (error) {
      this.#unlinkAll(entries);
      throw error;
    }
  }

  #link(entry: Entry): void {
    link(entry, entry.host.scope?.node ?? this.root);
    this.hasSecrets ||= entry.shape.hasSecret;
    if (entry.kind === 'collection') this.#collections.add(entry);
    if (entry.declared.setting) this.settingEntries.add(entry);
    for (const member of entry.members) this.#link(member);
  }

  #unlinkAll(entries: readonly Entry[]): void {
    for (const entry of entries) {
      this.#unlinkAll(entry.members);
      unlink(entry);
      this.#collections.delete(entry);
      this.settingEntries.delete(entry);
    }
  }
}
