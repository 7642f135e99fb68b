import { expect, test } from 'vitest';
import { expected, lines } from '../everywhere-table.js';
import { eventually } from './chromium.js';

async function paste(page, text) {
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.keyboard.press('Control+v');
}

export function barTests(open) {
  test('the same commands give the same values and error codes in a browser', async () => {
    const { page, press } = await open();
    // Enter would keep a single bad line for mending; pasted lines are all run.
    await paste(page, lines.join('\n'));
    await press('Enter');
    await eventually(() => page.evaluate('outcomes')).toEqual(expected);
  });

  test('the session starts once, and each line runs once and in order however fast it is typed', async () => {
    const { log, type, prints } = await open();
    await type('/say a\n/say b\n/say c\n');
    await prints('said c');
    expect((await log.innerText()).match(/Started|said.*/g)).toEqual([
      'Started',
      'said a',
      'said b',
      'said c',
    ]);
  });

  test('Enter during a composition submits nothing', async () => {
    const { page, field, type, press, holds, prints } = await open();
    const devtools = await page.context().newCDPSession(page);
    await type('/say ');
    await devtools.send('Input.imeSetComposition', { text: 'とう', selectionStart: 2, selectionEnd: 2 });
    await devtools.send('Input.dispatchKeyEvent', {
      type: 'rawKeyDown',
      key: 'Enter',
      windowsVirtualKeyCode: 13,
    });
    await devtools.send('Input.insertText', { text: '東' });
    // Safari's order: the key comes after the composition has ended.
    await field.dispatchEvent('keydown', { key: 'Enter', keyCode: 229 });
    await holds('/say 東');
    expect(await page.evaluate('outcomes')).toEqual([]);
    await press('Enter');
    await prints('said 東');
  });

  test('the caret, the selection and undo are the browser’s, and undo takes back a completion', async () => {
    const { type, press, holds } = await open();
    await type('/sa');
    await press('Tab');
    await holds('/say ');
    await press('Control+z');
    await holds('/sa');
    await press('Control+a');
    await type('/say held');
    await press('ArrowLeft', 'Shift+ArrowLeft');
    await type('a');
    await holds('/say head');
    await press('Control+z');
    await holds('/say held');
  });

  test('typing shows while Tab waits for a completer, and follows the completion', async () => {
    const { page, type, press, holds } = await open();
    await page.clock.install();
    await page.clock.pauseAt(Date.now() + 60_000);
    await type('/visit o');
    await press('Tab');
    await type('xy');
    await holds('/visit oxy');
    await page.evaluate('release(["Oslo"])');
    await holds('/visit Oslo xy');
  });

  test('Right takes the suggestion, and a long line’s colours scroll with it', async () => {
    const { page, field, enter, type, press, holds, prints } = await open();
    const line = `/say ${'long '.repeat(300)}end`;
    await enter(line);
    await prints('said long');
    await type('/say l');
    await press('ArrowRight');
    await holds(line);
    await eventually(() => field.evaluate((input) => input.scrollLeft)).toBeGreaterThan(500);
    await eventually(() =>
      field.evaluate((input) => Math.abs(input.scrollLeft - input.previousElementSibling.scrollLeft)),
    ).toBeLessThan(2);
    await field.fill('');
    await press('ArrowUp');
    await holds(line);
    await eventually(() =>
      page.locator('.virgule-field > div').evaluate((copy) => copy.scrollLeft),
    ).toBeGreaterThan(500);
  });

  test('Shift+Enter makes a second line, and the focus stays', async () => {
    const { type, press, holds, prints, passesAxe } = await open();
    await type('/say one');
    await press('Shift+Enter');
    await type('two');
    await holds('/say one\ntwo');
    await passesAxe();
    await press('Enter');
    await prints('said one\ntwo');
    await type('x');
    await holds('x');
  });

  test('a statement goes on until it is complete, in the colours of its language', async () => {
    const { page, type, holds } = await open();
    await type('select 1\nfrom t');
    await holds('select 1\nfrom t');
    expect(await page.locator('.virgule-field [data-tone=keyword]').allTextContents()).toEqual([
      'select',
      'from',
    ]);
    await type(';\n');
    await eventually(() => page.evaluate('outcomes')).toEqual(['select 1\nfrom t;']);
  });

  test('a secret is hidden in the line and in an answer, and neither history nor undo brings it back', async () => {
    const { page, field, type, press, holds, prints, announces, passesAxe } = await open();
    await type('/login hunter2');
    await holds('/login hunter2');
    expect([await field.getAttribute('type'), await field.getAttribute('spellcheck')]).toEqual([
      'password',
      'false',
    ]);
    expect(await page.content()).not.toContain('hunter2');
    await press('Enter');
    await announces('Code');
    await type('swordfish');
    expect(await field.getAttribute('type')).toBe('password');
    expect(await page.content()).not.toContain('swordfish');
    await passesAxe();
    await press('Enter');
    await prints('7 and 9 characters');
    await press('Control+z');
    await holds('');
    await press('ArrowUp');
    await holds('/login ***');
    expect(await page.content()).not.toMatch(/hunter2|swordfish/);
  });

  test('every kind of question is answered by keyboard', async () => {
    const { page, enter, type, press, announces, passesAxe } = await open();
    await enter('/survey');
    await announces('Age');
    await enter('old');
    await announces('Type a number');
    await press('Control+a');
    await enter('7');
    await announces('Size');
    await press('ArrowDown', 'Enter');
    await announces('City');
    await enter('rm');
    await announces('Days');
    await press('Space', 'ArrowDown', 'ArrowDown', 'Space');
    await passesAxe();
    await press('Enter');
    await announces('Sure');
    await type('y\n');
    await eventually(() => page.evaluate('outcomes')).toEqual([[7, 'large', 'Rome', ['Mon', 'Wed'], true]]);
    await enter('/survey');
    await announces('Age');
    await press('Escape');
    await eventually(() => page.evaluate('outcomes[1]')).toBe('cancelled');
  });

  test('Markdown is drawn as it streams, and is busy until it ends', async () => {
    const { page, log, enter, passesAxe } = await open();
    await enter('/stream');
    await log.locator('[aria-busy=true] li strong').waitFor();
    await page.evaluate('release(" two\\n\\n| a |\\n| - |\\n| 1 |\\n\\n- [x] [site](https://example.com)")');
    await log.locator('[aria-busy=false] table').waitFor();
    expect(await log.locator('h2, li').allInnerTexts()).toEqual(['Plan', 'one two', 'site']);
    await passesAxe();
  });

  test('if the Markdown reader cannot be fetched, its text is shown and the bar goes on', async () => {
    const { page, field, enter, prints, faults } = await open();
    await page.route(/markdown/, (route) => route.abort());
    // A page that is already open can make a request before a new route has reached it.
    await page.reload();
    await field.focus();
    await enter('/stream');
    await prints('# Plan');
    await page.evaluate('release("")');
    await enter('/say on');
    await prints('said on');
    expect(faults.splice(0).join()).toContain('Failed to fetch');
  });

  test('the output follows its end, unless the user has scrolled back', async () => {
    const { page, log, prints } = await open();
    const print = (text) => page.evaluate((line) => session.ui.print(line), text);
    const frames = () =>
      page.evaluate('new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))');
    await print('row\n'.repeat(100));
    await eventually(() => log.evaluate((it) => it.scrollTop)).toBeGreaterThan(1000);
    await log.evaluate((it) => it.scrollTo(0, 10));
    await frames();
    await print('more');
    await prints('more');
    await frames();
    expect(await log.evaluate((it) => it.scrollTop)).toBe(10);
  });

  test('what needs a terminal or eval fails by name, and copy reaches the clipboard', async () => {
    const { page, enter, prints } = await open();
    await enter('/edit');
    await prints('handOver needs a terminal');
    await enter('/pick');
    await prints('showComponent needs a terminal');
    await enter('/banner');
    await prints('printElement needs a terminal');
    expect(await page.evaluate('session.ui.size')).toBeUndefined();
    await enter('/scale 2');
    await prints('ajv needs eval, which is forbidden here');
    await enter('/copy');
    await eventually(() => page.evaluate('navigator.clipboard.readText()')).toBe('copied');
  });

  test('given another session, the bar cancels the last one’s question and shows the new one’s output', async () => {
    const { page, log, enter, announces } = await open();
    await enter('/survey');
    await announces('Age');
    for (const text of ['The first', 'Second']) {
      await page.evaluate((text) => {
        const next = session.store.session();
        next.on('start', () => next.ui.show({ type: 'markdown', text }));
        showBarFor(next);
      }, text);
      await eventually(() => log.innerText()).toBe(text);
    }
    expect(await page.evaluate('outcomes')).toEqual(['cancelled']);
  });

  test('/exit ends the bar, and says so', async () => {
    const { page, field, enter } = await open();
    await enter('/exit');
    await page.getByPlaceholder('The session has ended.').waitFor();
    expect(await field.isEditable()).toBe(false);
  });

  test('the hook drives markup of one’s own, with keys that are written in place', async () => {
    const { page, options, type, press, holds, prints, passesAxe } = await open('?hook');
    await type('/sa');
    await options.first().waitFor();
    await passesAxe();
    await options.first().click();
    await type('hi\n');
    await prints('said hi');
    await press('F2', 'F2');
    await page.getByRole('heading', { name: 'Pressed 2' }).waitFor();
    await press('Control+r');
    await type('hi\n');
    await holds('/say hi');
  });
}
