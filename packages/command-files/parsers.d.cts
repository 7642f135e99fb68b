export function yaml(): typeof import('yaml');
export function toml(): typeof import('smol-toml');
