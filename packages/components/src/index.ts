export { component, listOf } from './component.js';
export type { Part, Path, PathsOf, Swapped } from './paths.js';
export { type ComponentCommandOptions, toCommand } from './to-command.js';
export type { Component, ComponentDeclaration, Identity, Variant } from './types.js';
