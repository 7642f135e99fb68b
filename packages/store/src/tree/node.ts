import type { Declaration } from '../declare/declaration.js';
import { isSlot, type Path, type Shape } from '../declare/shape.js';

/** A command or scope, mounted in a table. */
export interface Entry {
  readonly kind: NonNullable<Declaration['kind']>;
  readonly declared: Declaration;
  readonly shape: Shape;
  /** Its path from the table's root. A collection has that of its host. */
  readonly name: string;
  readonly node: Node;
  /** The collections between it and the named scope that it was declared in, outermost first. */
  readonly collections: readonly Entry[];
  /** What was declared in it. */
  readonly members: Entry[];
  /** The nodes that lead to it. */
  readonly doors: Node[];
  /** A lazy command's handler, once it is asked for. */
  loaded?: Promise<NonNullable<Declaration['run']>>;
}

/** A way in which a line's command words can end: at a name, an alias, or a scope's default. */
export interface Ending {
  readonly entry: Entry;
  readonly path: Path;
  readonly by: 'name' | 'alias' | 'default';
}

/** A point in the tree of command words. */
export class Node {
  /** An alias of a scope is a second keyword for the scope's node. */
  keywords: Map<string, Node> | undefined;
  slot: Node | undefined;
  endings: readonly Ending[] = [];
  /** The scope that everything beneath is in. */
  scope: Entry | undefined;
  /** The collections here whose members are computed. */
  computed: readonly Entry[] | undefined;

  constructor(
    readonly parent?: Node,
    readonly word: string = '',
  ) {}

  child(word: string): Node | undefined {
    return isSlot(word) ? this.slot : this.keywords?.get(word);
  }

  link(word: string, node: Node): Node {
    if (isSlot(word)) this.slot = node;
    else {
      this.keywords ??= new Map();
      this.keywords.set(word, node);
    }
    return node;
  }

  /** Takes this node out if nothing is left in it, and then its parent likewise. */
  prune(): void {
    const { parent } = this;
    if (!parent || this.endings.length > 0 || this.keywords?.size || this.slot || this.computed?.length)
      return;
    if (parent.slot === this) parent.slot = undefined;
    else if (parent.keywords?.get(this.word) === this) parent.keywords.delete(this.word);
    parent.prune();
  }
}
