// Reads and edits the package.json of someone's project.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/**
 * @typedef {object} ProjectManifest
 * @property {boolean} [private]
 * @property {string} [type]
 * @property {string} [packageManager]
 * @property {{ packageManager?: { name: string } | { name: string }[] }} [devEngines]
 * @property {string[] | { packages?: string[] }} [workspaces]
 * @property {Record<string, string>} [dependencies]
 * @property {Record<string, string>} [devDependencies]
 * @property {Record<string, string>} [optionalDependencies]
 * @property {{ overrides?: Record<string, string> }} [pnpm]
 */

const sections = /** @type {const} */ (['dependencies', 'devDependencies', 'optionalDependencies']);

/** @type {(folder: string) => ProjectManifest | undefined} */
export function readManifest(folder) {
  const file = join(folder, 'package.json');
  if (!existsSync(file)) return undefined;
  try {
    return JSON.parse(readFileSync(file, 'utf8').replace(/^\uFEFF/, ''));
  } catch (error) {
    throw new Error(`${file} cannot be read: ${/** @type {Error} */ (error).message}`);
  }
}

/** Writes a manifest with the indent and line ends that the file has. @type {(folder: string, manifest: object) => void} */
export function writeManifest(folder, manifest) {
  const file = join(folder, 'package.json');
  const old = existsSync(file) ? readFileSync(file, 'utf8') : '';
  const text = `${JSON.stringify(manifest, null, /^[ \t]+(?=")/m.exec(old)?.[0] ?? 2)}\n`;
  writeFileSync(file, old.includes('\r\n') ? text.replaceAll('\n', '\r\n') : text);
}

/** All that a project depends on. @type {(manifest: ProjectManifest) => Record<string, string>} */
export const dependenciesOf = (manifest) =>
  Object.assign({}, ...sections.map((section) => manifest[section]));

/** Sets a dependency in the section that has it, or else in `dependencies`. @type {(manifest: ProjectManifest, name: string, specifier: string) => void} */
export function setDependency(manifest, name, specifier) {
  const section = sections.find((each) => manifest[each]?.[name]) ?? 'dependencies';
  manifest[section] = { ...manifest[section], [name]: specifier };
}

/** Removes pnpm's overrides whose specifier starts like this. @type {(manifest: ProjectManifest, prefix: string) => void} */
export function removeOverrides(manifest, prefix) {
  const { pnpm } = manifest;
  const entries = Object.entries(pnpm?.overrides ?? {});
  const kept = entries.filter(([, specifier]) => !specifier.startsWith(prefix));
  if (!pnpm || kept.length === entries.length) return;
  if (kept.length > 0) pnpm.overrides = Object.fromEntries(kept);
  else delete pnpm.overrides;
  if (Object.keys(pnpm).length === 0) delete manifest.pnpm;
}
