import { join } from 'node:path';
import { expect, test } from 'vitest';
import { eventually } from './chromium.js';

const cardsIn = (page, name) =>
  page.getByRole('region', { name, exact: true }).locator('.card-title').allTextContents();

export function playgroundTests(open) {
  test('commands change the board, and the board and the history outlast a reload', async () => {
    const { page, enter, press, holds, prints } = await open();
    await enter('/add Book the venue -p high');
    await enter('/move 7 done');
    await prints('Moved #7 Book the venue to Done');
    await page.reload();
    await eventually(() => cardsIn(page, 'Done')).toEqual(['Move search to the new index', 'Book the venue']);
    await press('ArrowUp');
    await holds('/move 7 done');
    await press('ArrowUp');
    await holds('/add Book the venue -p high');
  });

  test('the menu is a combobox’s list, for the keyboard and the pointer', async () => {
    const { page, field, options, type, press, holds } = await open();
    const combobox = page.getByRole('combobox', { name: 'Command' });
    expect(await combobox.getAttribute('aria-expanded')).toBe('false');
    await type('/mo');
    await press('Tab');
    await holds('/move ');
    await options.filter({ hasText: 'Draw the empty states' }).click();
    await holds('/move 5 ');
    await options.filter({ hasText: 'doing' }).waitFor();
    await press('ArrowDown', 'ArrowDown');
    const active = page.locator(`[id="${await field.getAttribute('aria-activedescendant')}"]`);
    expect([await active.innerText(), await active.getAttribute('aria-selected')]).toEqual(['doing', 'true']);
    expect(await field.getAttribute('aria-controls')).toBe(
      await page.getByRole('listbox').getAttribute('id'),
    );
    expect(await combobox.getAttribute('aria-expanded')).toBe('true');
    await press('Enter');
    await holds('/move 5 doing ');
    await press('Escape', 'Tab');
    expect(await page.evaluate('document.activeElement.textContent')).toBe('Run');
  });

  test('a bad value is underlined with its reason and the signature, and Enter keeps the line', async () => {
    const { page, field, type, press, holds, announces } = await open();
    await type('/move 1 dne ');
    await announces('Did you mean "done"?');
    expect(await page.locator('.virgule-field u').innerText()).toBe('dne');
    expect(await page.locator('.virgule-field [data-tone=command]').innerText()).toBe('/move');
    expect(await field.getAttribute('aria-invalid')).toBe('true');
    const hint = page.locator(`[id="${await field.getAttribute('aria-describedby')}"]`);
    expect(await hint.innerText()).toMatch(/\/move <task>.*"dne" is not/s);
    await press('Enter');
    await announces('Not accepted.');
    await holds('/move 1 dne ');
  });

  test('questions are answered by touch', async () => {
    const { page, options, enter, announces, log } = await open({ hasTouch: true });
    await enter('/rename 1 Write the notes');
    await announces('Rename it?');
    expect(await log.locator('ins').innerText()).toContain('+ Write the notes');
    await page.getByRole('button', { name: 'Yes' }).tap();
    await eventually(() => cardsIn(page, 'To do')).toContain('Write the notes');
    await enter('/remove');
    await announces('Which tasks?');
    await options.nth(1).tap();
    await options.nth(2).tap();
    await eventually(() => page.locator('[aria-selected=true] .virgule-tick').allTextContents()).toEqual([
      '✓',
      '✓',
    ]);
    await page.getByRole('button', { name: 'OK' }).tap();
    await eventually(() => cardsIn(page, 'To do')).toEqual(['Write the notes']);
  });

  test.each(['Escape', 'Control+c', 'the button'])(
    'work shows its progress, and %s cancels it',
    async (way) => {
      const { page, enter, press, prints } = await open();
      await enter('/focus 1');
      await page.getByRole('progressbar', { name: 'Write the release notes' }).waitFor();
      await enter('/list');
      await page.getByText('Next: /list').waitFor();
      await (way === 'the button' ? page.getByRole('button', { name: 'Stop' }).click() : press(way));
      await prints('Cancelled');
      expect(await page.getByRole('progressbar').count()).toBe(0);
    },
  );

  test('one script is fetched until Markdown is needed', async () => {
    const { enter, log, requests } = await open();
    const scripts = () => requests.filter((url) => url.endsWith('.js'));
    await enter('/add Pay --due 2027-01-31');
    await enter('/help');
    await enter('/list');
    await log.getByRole('cell', { name: 'Pay' }).waitFor();
    expect(scripts()).toHaveLength(1);
    await enter('/report');
    await log.getByRole('heading', { name: 'Stand-up' }).waitFor();
    expect(scripts().slice(1)).toContainEqual(expect.stringContaining('markdown'));
  });

  test.each([
    '{"version":1,"data":{"tasks":[{',
    '{"version":2,"data":{}}',
    '{"version":1,"data":{"tasks":3}}',
  ])('the stored board %s is reported and never written over', async (stored) => {
    const { page, enter, prints, log } = await open();
    await page.evaluate((text) => localStorage.setItem('virgule-board', text), stored);
    await page.reload();
    await prints('cannot be read, and is left as it is');
    await enter('/add Lost');
    await log.locator('[data-code=failed]').waitFor();
    expect(await page.evaluate('localStorage["virgule-board"]')).toBe(stored);
  });

  const screens = {
    desktop: { viewport: { width: 1200, height: 720 } },
    phone: { viewport: { width: 375, height: 720 }, isMobile: true, hasTouch: true },
  };
  test.each(
    Object.keys(screens).flatMap((screen) => [
      [screen, 'light'],
      [screen, 'dark'],
    ]),
  )(
    'on a %s in %s it fits, and axe finds nothing',
    async (screen, colorScheme) => {
      const folder = process.env.SCREENSHOTS;
      const { page, field, log, options, enter, type, press, announces, passesAxe } = await open({
        ...screens[screen],
        colorScheme,
        deviceScaleFactor: folder ? 2 : 1,
      });
      async function check(scene) {
        if (folder)
          await page.screenshot({
            path: join(folder, `${screen}-${colorScheme}-${scene}.png`),
            caret: 'initial',
          });
        await passesAxe();
        const { x, y, width, height } = await field.boundingBox();
        expect(x + width).toBeLessThan(screens[screen].viewport.width);
        expect(y + height).toBeLessThan(screens[screen].viewport.height);
      }
      await enter('/add Book the venue -p high -t events');
      await enter('/list todo');
      await log.getByRole('table').waitFor();
      await type('/move ');
      await options.filter({ hasText: 'Book the venue' }).waitFor();
      await press('ArrowDown', 'ArrowDown');
      await check('menu');
      await field.fill('');
      await enter('/report');
      await enter('/rename 2 Check both themes');
      await announces('Rename it?');
      await log.locator('ins').waitFor();
      await log.getByRole('heading', { name: 'Stand-up' }).waitFor();
      await check('question');
      await press('Enter');
      await enter('/show 4');
      await enter('/focus 4 0.5');
      await page.getByRole('progressbar').waitFor();
      await type('/move 1 dne ');
      await announces('Did you mean');
      await check('problem');
    },
    120_000,
  );
}
