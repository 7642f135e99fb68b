import { dashed, didYouMean, suggest, type Type } from '@virgule/schema';
import { componentError } from './component-error.js';
import { type Branch, isList, type Tree } from './tree.js';

/** A parameter, which has a type, or a part. */
export interface Address {
  readonly path: readonly string[];
  /** The path, with dots. */
  readonly name: string;
  readonly type?: Type<unknown>;
  readonly branch?: Branch;
}

/** Everything in a tree that can be named. */
export interface AddressIndex {
  readonly all: readonly Address[];
  /** What a name means. Throws if that is nothing, or more than one thing. */
  find(name: string): Address;
  /** The names that mean this address, longest first, as `normalizeName` writes them. */
  namesOf(address: Address): string[];
}

/** One spelling for `log.maxSize`, `log_max_size` and `log-max-size`: the last. */
export function normalizeName(name: string): string {
  return dashed(name).replace(/[._\s]/g, '-');
}

function collect(branch: Branch, above: readonly string[], all: Address[]): Address[] {
  const at = (key: string) => ({ path: [...above, key], name: [...above, key].join('.') });
  if (!isList(branch))
    for (const [key, type] of Object.entries(branch.params)) all.push({ ...at(key), type });
  for (const [key, part] of isList(branch) ? branch.entries() : branch.parts) {
    const place = at(String(key));
    all.push({ ...place, branch: part });
    collect(part, place.path, all);
  }
  return all;
}

/** An address under one of its endings. `owner` is the part of its path that the ending leaves out. */
interface Claim {
  readonly address: Address;
  readonly owner: string;
}

/** An owner's claim shadows all those beneath it. Between siblings, nobody wins. */
function winnerOf(claims: readonly Claim[] = []): Address | undefined {
  const [first, ...others] = claims;
  const isBeneath = ({ owner, address }: Claim): boolean =>
    first !== undefined &&
    owner.startsWith(first.owner) &&
    (owner !== first.owner || address.path.length > first.address.path.length);
  return others.every(isBeneath) ? first?.address : undefined;
}

export function indexAddresses(tree: Tree): AddressIndex {
  const all = collect(tree, [], []);
  const byFullName = new Map(all.map((address) => [address.name, address]));
  const endingsOf = ({ path }: Address): string[] =>
    path.map((_, from) => normalizeName(path.slice(from).join('.')));
  const claims = new Map<string, Claim[]>();
  for (const address of all) {
    endingsOf(address).forEach((ending, from) => {
      const rivals = claims.get(ending) ?? [];
      rivals.push({ address, owner: [...address.path.slice(0, from), ''].join('.') });
      claims.set(ending, rivals);
    });
  }
  const winners = new Map<string, Address | undefined>();
  for (const [ending, rivals] of claims) {
    const outermostFirst = rivals.toSorted(
      (a, b) => a.owner.length - b.owner.length || a.address.path.length - b.address.path.length,
    );
    winners.set(ending, winnerOf(outermostFirst));
  }

  const refusal = (name: string): Error => {
    const rivals = claims.get(normalizeName(name))?.map(({ address }) => address.name);
    if (rivals) {
      return componentError(
        'unknown-argument',
        `"${name}" is ambiguous in ${tree.name}: it could be ${rivals.join(' or ')}.`,
        'Use the full name.',
      );
    }
    const near = suggest(normalizeName(name), claims.keys()).flatMap(
      (ending) => winners.get(ending)?.name ?? claims.get(ending)?.map(({ address }) => address.name) ?? [],
    );
    const question = didYouMean([...new Set(near)].slice(0, 3));
    const parameters = all.filter(({ type }) => type).map((address) => address.name);
    return componentError(
      'unknown-argument',
      `${tree.name} has no parameter or part named "${name}".${question ? ` ${question}` : ''}`,
      parameters.length > 0 ? `Its parameters: ${parameters.join(', ')}.` : 'It has no parameters.',
    );
  };
  return {
    all,
    find(name) {
      const address = byFullName.get(name) ?? winners.get(normalizeName(name));
      if (!address) throw refusal(name);
      return address;
    },
    namesOf: (address) => endingsOf(address).filter((ending) => winners.get(ending) === address),
  };
}
