// Commands are worked out synchronously, and these parsers take longer to load than all of Virgule. Only a plain
// `require` loads a module late, at once, and where a bundler can see it.
exports.yaml = () => require('yaml');
exports.toml = () => require('smol-toml');
