// Links an entry's name and aliases into the tree of words, and finds the clashes.
import { isSlot, type Path } from '../declare/names.js';
import { type Ending, type Entry, Node } from './node.js';

/** What an error calls an entry. */
function titleOf({ declared, kind, name, host }: Entry): string {
  const from = host.collections.findLast((collection) => collection.declared.name)?.declared.name;
  const summary = declared.summary ? ` (${declared.summary})` : '';
  return `the ${kind} "${name}"${from ? ` from "${from}"` : summary}`;
}

function clash(known: Ending, added: Ending): TypeError {
  const title = ({ entry, by }: Ending): string => `${by === 'alias' ? 'an alias of ' : ''}${titleOf(entry)}`;
  const what = added.by === 'default' ? 'are the default' : `answer to "${added.path.join(' ')}"`;
  return new TypeError(`Both ${title(known)} and ${title(added)} ${what}.`);
}

/** The node that a path leads to, made if need be. */
function reach(from: Node, path: Path, entry: Entry): Node {
  let node = from;
  for (const word of path) {
    const next = node.child(word) ?? node.link(word, new Node(node, word));
    if (next.scope && (next.parent !== node || next.word !== word))
      throw new TypeError(`"${entry.name}" clashes with "${word}", an alias of ${titleOf(next.scope)}.`);
    node = next;
  }
  return node;
}

/** Commands whose slots differ can share their keywords: the values tell them apart. */
function areIndistinguishable(a: Ending, b: Ending): boolean {
  if (a.entry.declared.isFallback || b.entry.declared.isFallback) return false;
  const slotsOf = ({ path }: Ending): string => path.filter(isSlot).join();
  return (a.by === 'default') === (b.by === 'default') && slotsOf(a) === slotsOf(b);
}

function addEnding(node: Node, ending: Ending): void {
  const known = node.endings.find((other) => areIndistinguishable(other, ending));
  if (known) throw clash(known, ending);
  node.endings = node.endings.concat(ending);
  ending.entry.linkedNodes.push(node);
}

function firstEndingUnder(node: Node | undefined): Ending | undefined {
  return node && (node.endings[0] ?? firstEndingUnder(node.slot ?? node.keywords?.values().next().value));
}

/** A scope's alias is a second keyword for its node, so that all that is in the scope can follow it. */
function addScopeAlias(from: Node, alias: Ending): void {
  const { entry, path } = alias;
  const parent = reach(from, path.slice(0, -1), entry);
  const lastWord = path.at(-1) as string;
  const known = firstEndingUnder(parent.child(lastWord));
  if (known) throw clash(known, alias);
  parent.link(lastWord, entry.node);
  entry.linkedNodes.push(parent);
}

/** Makes an entry's words lead to it from the node of its host. Throws on a clash. */
export function link(entry: Entry, from: Node): void {
  const { kind, declared, shape } = entry;
  const node = reach(from, shape.path, entry);
  entry.node = node;
  if (kind === 'collection') {
    if (declared.children) node.computed = [...(node.computed ?? []), entry];
    return;
  }
  addEnding(node, { entry, path: shape.path, by: 'name' });
  if (kind !== 'command') node.scope = entry;
  if (declared.default) addEnding(from, { entry, path: [], by: 'default' });
  for (const path of shape.aliases) {
    const alias: Ending = { entry, path, by: 'alias' };
    if (kind === 'command') addEnding(reach(from, path, entry), alias);
    else addScopeAlias(from, alias);
  }
}

/** Undoes `link`, however far it came. */
export function unlink(entry: Entry): void {
  const { node, kind, shape } = entry;
  const scopeAliases = kind === 'command' ? [] : shape.aliases.map((alias) => alias.at(-1) as string);
  node.computed = node.computed?.filter((other) => other !== entry);
  if (node.scope === entry) node.scope = undefined;
  for (const linked of entry.linkedNodes.splice(0)) {
    linked.endings = linked.endings.filter((ending) => ending.entry !== entry);
    for (const word of scopeAliases) if (linked.child(word) === node) linked.keywords?.delete(word);
    linked.prune();
  }
  node.prune();
}
