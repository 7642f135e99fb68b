// The suites are in one test file so that they share one browser.
import { describe } from 'vitest';
import { barTests } from './bar.js';
import { useChromium } from './chromium.js';
import { playgroundTests } from './playground.js';

const open = useChromium();

describe('the playground', () => playgroundTests((options) => open('playground/', options)));
describe('a command bar under StrictMode', () => barTests((query = '') => open(`fixture/${query}`)));
