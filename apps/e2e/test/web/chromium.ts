import { copyFileSync, existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import axe from 'axe-core';
import { build as bundle } from 'esbuild';
import { type Browser, type BrowserContextOptions, chromium } from 'playwright-core';
import { build, type PreviewServer, preview } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished, vi } from 'vitest';
import { root } from '../../../../tooling/workspace.js';

function findChromium(): string {
  const onPath = (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, 'chromium'));
  const found = process.env.CHROMIUM ?? onPath.find((path) => existsSync(path));
  if (!found) throw new Error('These tests need chromium on the PATH, or its path in CHROMIUM.');
  return found;
}

/** The playground is built for production. The fixture has React's development build, in which StrictMode acts. */
async function buildPages(site: string): Promise<void> {
  const fixture = join(root, 'apps/e2e/test/fixtures/page');
  vi.stubEnv('NODE_ENV', 'production');
  await build({
    root: join(root, 'apps/playground'),
    logLevel: 'error',
    build: { outDir: join(site, 'playground') },
  });
  vi.unstubAllEnvs();
  const outdir = join(site, 'fixture');
  await bundle({
    entryPoints: [join(fixture, 'main.jsx')],
    outdir,
    bundle: true,
    splitting: true,
    format: 'esm',
    jsx: 'automatic',
  });
  copyFileSync(join(fixture, 'index.html'), join(outdir, 'index.html'));
}

export const eventually = (read) => expect.poll(read, { timeout: 30_000 });

/** Serves the pages on loopback, with eval forbidden, and gives a function that opens one in a fresh profile. */
export function useChromium() {
  let site: string;
  let server: PreviewServer;
  let browser: Browser;

  beforeAll(async () => {
    site = mkdtempSync(join(tmpdir(), 'pages-'));
    await buildPages(site);
    const headers = { 'Content-Security-Policy': "script-src 'self'" };
    server = await preview({
      configFile: false,
      appType: 'mpa',
      build: { outDir: site },
      preview: { host: '127.0.0.1', port: 0, headers },
    });
    const args = [
      '--disable-gpu',
      '--disable-quic',
      '--disable-background-networking',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ];
    browser = await chromium.launch({ executablePath: findChromium(), args });
  }, 180_000);

  afterAll(async () => {
    await browser?.close();
    await server?.close();
    rmSync(site, { recursive: true, force: true });
  });

  return async (path: string, options: BrowserContextOptions = {}) => {
    const permissions = ['clipboard-read', 'clipboard-write'];
    const context = await browser.newContext({ reducedMotion: 'reduce', permissions, ...options });
    const page = await context.newPage();
    /** What the page threw or logged as an error. A test that expects some takes them out. */
    const faults: string[] = [];
    const requests: string[] = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on('request', (request) => requests.push(request.url()));
    onTestFinished(async () => {
      await context.close();
      expect(faults).toEqual([]);
    });
    await page.goto(`${server.resolvedUrls?.local[0]}${path}`);
    const field = page.locator('[enterkeyhint]');
    const log = page.getByRole('log');
    await field.focus();
    return {
      page,
      field,
      log,
      faults,
      requests,
      options: page.getByRole('option'),
      type: (text: string) => page.keyboard.type(text),
      async press(...keys: string[]) {
        for (const key of keys) await page.keyboard.press(key);
      },
      async enter(line: string) {
        await page.keyboard.insertText(line);
        await page.keyboard.press('Enter');
      },
      holds: (text: string) => eventually(() => field.inputValue()).toBe(text),
      prints: (text: string) => eventually(() => log.innerText()).toContain(text),
      announces: (text: string) => eventually(() => page.getByRole('status').textContent()).toContain(text),
      async passesAxe() {
        if (!(await page.evaluate('"axe" in window'))) await page.evaluate(axe.source);
        const { violations } = await page.evaluate('axe.run({ resultTypes: ["violations"] })');
        expect(
          violations.flatMap(({ id, nodes }) =>
            nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
          ),
        ).toEqual([]);
      },
    };
  };
}
