// These two spend tens of milliseconds setting themselves up. The bundler builds them in, and `require`
// makes it put that work off until the first call, which most runs never make.
declare function require(name: 'marked'): typeof import('marked');
declare function require(name: 'string-width'): typeof import('string-width');

function once<T>(load: () => T): () => T {
  let loaded: T | undefined;
  return () => (loaded ??= load());
}

/** @internal */
export const marked = once(() => require('marked'));
/** @internal */
export const unicode = once(() => ({
  widthOf: require('string-width').default,
  segmenter: new Intl.Segmenter(),
}));
