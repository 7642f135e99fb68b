import type { Declaration, Handler } from '../declare/declaration.js';
import { isSlot, type Path } from '../declare/names.js';
import type { Shape } from '../declare/shape.js';

/** Where in a table something was declared. */
export interface Host {
  /** The named scope that its name starts from; nothing at the top of the table. */
  readonly scope: Entry | undefined;
  /** The collections between it and that scope, outermost first. */
  readonly collections: readonly Entry[];
  /** The list that holds it and those that were added with it. They are removed as one. */
  readonly members: Entry[];
}

/** A command or scope, mounted in a table. */
export interface Entry {
  readonly kind: NonNullable<Declaration['kind']>;
  readonly declared: Declaration;
  readonly shape: Shape;
  /** Its path from the table's root. A collection has that of its host. */
  readonly name: string;
  readonly host: Host;
  /** What was declared in it. */
  readonly members: Entry[];
  /** The node that its name leads to. The table sets it. */
  node: Node;
  /** The nodes that its name, aliases and default have changed, for when it is taken out. */
  readonly linkedNodes: Node[];
  /** A lazy command's handler, once it is asked for. */
  loaded?: Promise<Handler>;
}

/** Whether running its name enters it. */
export const isModeOrRoute = ({ kind }: Entry): boolean => kind === 'mode' || kind === 'route';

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

  /** Whether no word of a name can follow. */
  get isLeaf(): boolean {
    return !this.keywords && !this.slot;
  }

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

  /** A copy of a scope's node that leads to the scope itself, and to nothing in it. */
  withoutMembers(): Node {
    const copy = new Node(this.parent, this.word);
    copy.scope = this.scope;
    copy.endings = this.endings.filter(({ by }) => by !== 'default');
    return copy;
  }

  /** Takes this node out if nothing is left in it, and then its parent likewise. */
  prune(): void {
    const { parent } = this;
    const isUsed = this.endings.length > 0 || this.keywords?.size || this.slot || this.computed?.length;
    if (!parent || isUsed) return;
    if (parent.slot === this) parent.slot = undefined;
    else if (parent.keywords?.get(this.word) === this) parent.keywords.delete(this.word);
    parent.prune();
  }
}
