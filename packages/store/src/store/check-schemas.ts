import { errorOf } from '../base/failure.js';
import type { Node } from '../tree/node.js';

/** Compiles the plain JSON Schemas of all that is mounted beneath a node. Rejects with every fault that it finds. */
export async function checkSchemas(root: Node): Promise<void> {
  // A Set visits what is added while it is walked, and a scope that has aliases only once.
  const nodes = new Set([root]);
  for (const { keywords, slot } of nodes) {
    for (const node of [...(keywords?.values() ?? []), slot]) if (node) nodes.add(node);
  }
  const faults: string[] = [];
  for (const { name, shape } of new Set(
    [...nodes].flatMap(({ endings }) => endings.map(({ entry }) => entry)),
  )) {
    const parameters = [...shape.signature.parameters, ...(shape.scopeFlags?.parameters ?? [])];
    // The fields of one schema for a whole object share their `compile`.
    for (const compile of new Set(parameters.map(({ type }) => type.info.compile))) {
      await compile?.().catch((thrown) => {
        const keys = parameters.filter(({ type }) => type.info.compile === compile).map(({ key }) => key);
        faults.push(`"${name}" (${keys.join(', ')}): ${errorOf(thrown).message}`);
      });
    }
  }
  if (faults.length > 0) throw new TypeError(faults.join('\n'));
}
