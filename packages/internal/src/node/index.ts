export { interceptWrites, type Write } from './intercept-writes.js';
export { lendKeyboard } from './lend-keyboard.js';
export { closeLostTerminalsAtExit } from './lost-terminals.js';
export { clearWindow, copyToClipboard } from './sequences.js';
export { leaveInterruptsTo, onShutdownSignal, type ShutdownSignal } from './signals.js';
