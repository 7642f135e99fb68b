export { commandsOf, storeOf } from './commands-of.js';
export { decorate } from './decorate.js';
export { children } from './decorators/children.js';
export { command } from './decorators/command.js';
export { delegate } from './decorators/delegate.js';
export { invalidates } from './decorators/invalidates.js';
export { program } from './decorators/program.js';
export { setting } from './decorators/setting.js';
export { validate } from './decorators/validate.js';
