import { uniqueName } from './tool-names.js';

type JsonObject = Readonly<Record<string, unknown>>;

const isObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const mapEntries = (
  object: JsonObject,
  change: (key: string, value: unknown) => readonly [string, unknown],
): JsonObject => Object.fromEntries(Object.entries(object).map(([key, value]) => change(key, value)));

/** The property names that model APIs accept. */
const accepted = /^[\w.-]{1,64}$/;

/** Letters that Unicode does not take apart into a plain letter and a mark. */
const spellings: Readonly<Record<string, string>> = { ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd' };

/** Keywords whose subschemas describe the very value that their schema does. */
const inPlace = ['allOf', 'anyOf', 'oneOf', 'not', 'if', 'then', 'else'];
/** Keywords that hold a subschema, or a list of them. */
const holders = [
  ...inPlace,
  ...[
    'items',
    'prefixItems',
    'contains',
    'unevaluatedItems',
    'additionalProperties',
    'unevaluatedProperties',
  ],
];
/** Keywords that hold subschemas by name. */
const tables = ['properties', 'dependentSchemas', 'patternProperties', '$defs', 'definitions'];

function subschemasOf(schema: JsonObject): JsonObject[] {
  const held = holders.flatMap((keyword) => schema[keyword]);
  const named = tables.flatMap((keyword) => Object.values(schema[keyword] ?? {}));
  return [...held, ...named].filter(isObject);
}

const propertiesOf = (schema: JsonObject): JsonObject =>
  isObject(schema.properties) ? schema.properties : {};

const namesIn = (schema: JsonObject): string[] => [
  ...Object.keys(propertiesOf(schema)),
  ...subschemasOf(schema).flatMap(namesIn),
];

/** The steps of a reference such as `#/$defs/node`; none for one that points elsewhere. */
function stepsOf(reference: unknown): string[] | undefined {
  if (typeof reference !== 'string' || !/^#(\/|$)/.test(reference)) return undefined;
  const steps = decodeURIComponent(reference).split('/').slice(1);
  return steps.map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
}

/** Gives the properties of a schema, at any depth, names that model APIs accept, and takes values back to the declared ones. */
export class PropertyNames {
  readonly #root: JsonObject;
  /** The listed name of each declared one that needs another. */
  readonly #listed = new Map<string, string>();

  constructor(schema: JsonObject) {
    this.#root = schema;
    const declared = new Set(namesIn(schema));
    const taken = new Set(declared);
    for (const name of [...declared].filter((one) => !accepted.test(one)).sort()) {
      const spelt = name.replace(/\p{L}/gu, (letter) => spellings[letter] ?? letter);
      const listed = uniqueName(spelt, 'property', taken);
      taken.add(listed);
      this.#listed.set(name, listed);
    }
  }

  /** The name under which a property is listed. */
  listedName(declared: string): string {
    return this.#listed.get(declared) ?? declared;
  }

  /** The schema with the listed names. A renamed property has its declared name as its title. */
  listedSchema(): JsonObject {
    return this.#listed.size === 0 ? this.#root : (this.#renameSchema(this.#root) as JsonObject);
  }

  /** A value with the declared names. The keys of a free-form object are data, and stay as they are. */
  declaredValue(value: unknown): unknown {
    if (this.#listed.size === 0) return value;
    const declared = new Map([...this.#listed].map(([name, listed]) => [listed, name]));
    return this.#renameValue(value, [this.#root], declared);
  }

  #renameSchema(schema: unknown): unknown {
    if (Array.isArray(schema)) return schema.map((one) => this.#renameSchema(one));
    if (!isObject(schema)) return schema;
    return mapEntries(schema, (keyword, value) => [keyword, this.#renameKeyword(keyword, value, schema)]);
  }

  #renameKeyword(keyword: string, value: unknown, schema: JsonObject): unknown {
    const listed = (name: string): string => this.listedName(name);
    const sample = (one: unknown): unknown => this.#renameValue(one, [schema], this.#listed);
    if (holders.includes(keyword)) return this.#renameSchema(value);
    if (keyword === 'default' || keyword === 'const') return sample(value);
    if (keyword === '$ref') return this.#renameReference(value);
    if (Array.isArray(value)) {
      if (keyword === 'required') return value.map(listed);
      return keyword === 'enum' || keyword === 'examples' ? value.map(sample) : value;
    }
    if (!isObject(value)) return value;
    if (keyword === 'dependentRequired') {
      return mapEntries(value, (name, others) => [listed(name), (others as string[]).map(listed)]);
    }
    if (!tables.includes(keyword)) return value;
    return mapEntries(value, (name, inner) => {
      const renamed = this.#renameSchema(inner);
      if (keyword === 'dependentSchemas') return [listed(name), renamed];
      if (keyword !== 'properties' || !this.#listed.has(name)) return [name, renamed];
      return [listed(name), isObject(renamed) ? { title: name, ...renamed } : renamed];
    });
  }

  #renameReference(reference: unknown): unknown {
    const steps = stepsOf(reference);
    if (!steps) return reference;
    const written = String(reference).split('/').slice(1);
    const renamed = steps.map(
      (step, at) => (steps[at - 1] === 'properties' && this.#listed.get(step)) || written[at],
    );
    return ['#', ...renamed].join('/');
  }

  /** These schemas, and all that they bring in for the same value. */
  #applicable(schemas: readonly unknown[]): JsonObject[] {
    const found = new Set(schemas.filter(isObject));
    for (const schema of found) {
      const referred = stepsOf(schema.$ref)?.reduce<unknown>((at, step) => Object(at)[step], this.#root);
      const others = [referred, ...inPlace.flatMap((keyword) => schema[keyword])];
      for (const other of others.filter(isObject)) found.add(other);
    }
    return [...found];
  }

  #renameValue(value: unknown, described: readonly unknown[], names: ReadonlyMap<string, string>): unknown {
    const schemas = typeof value === 'object' ? this.#applicable(described) : [];
    if (schemas.length === 0) return value;
    if (Array.isArray(value)) {
      return value.map((item, at) => {
        const inner = schemas.map((schema) => Object(schema.prefixItems)[at] ?? schema.items);
        return this.#renameValue(item, inner, names);
      });
    }
    if (!isObject(value)) return value;
    const schemasOf = (name: string): unknown[] =>
      schemas.map(propertiesOf).flatMap((known) => (Object.hasOwn(known, name) ? [known[name]] : []));
    const forOtherKeys = schemas.flatMap((schema) => [
      schema.additionalProperties,
      ...Object.values(schema.patternProperties ?? {}),
    ]);
    return mapEntries(value, (key, item) => {
      const other = names.get(key) ?? key;
      const inner = [...schemasOf(key), ...schemasOf(other)];
      if (inner.length === 0) return [key, this.#renameValue(item, forOtherKeys, names)];
      // Given under both names, it keeps both, so that neither value is dropped unseen.
      return [Object.hasOwn(value, other) ? key : other, this.#renameValue(item, inner, names)];
    });
  }
}
