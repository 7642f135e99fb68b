import { t } from '@virgule/schema';
import { describe, expect, test } from 'vitest';
import { createSignature, readLine } from '../src/index.js';

/** What stands at the bar in a line. Argv has its cursor at the end. */
function focusAt(options, marked, lineOptions = {}) {
  const isArgv = Array.isArray(marked);
  const cursor = isArgv ? marked.join(' ').length : marked.indexOf('|');
  const line = readLine(isArgv ? marked : marked.replace('|', ''), { ...lineOptions, cursor });
  const focus = createSignature(options).bind(line).focus();
  return (
    focus && {
      ...focus,
      key: focus.parameter?.key,
      kind: focus.type?.info.kind,
      offers: focus.names.map(({ key }) => key).join(' '),
      completed: (value) => line.text.slice(0, focus.start) + focus.write(value) + line.text.slice(focus.end),
    }
  );
}

const copy = {
  args: { from: t.string(), size: t.int().optional() },
  flags: { all: t.boolean(), tags: t.list(t.string()), verbose: t.count(), env: t.pairs() },
};
const say = { args: { text: t.text() }, flags: { loud: t.boolean() } };
const list = { args: { ids: t.list(t.string()) } };

test.each([
  [
    '|',
    { key: 'from', kind: 'string', text: '', offers: 'from size all tags verbose env', allowsHelp: true },
  ],
  ['a|b', { key: 'from', text: 'a', start: 0, end: 2 }],
  ['"a b|"', { key: 'from', text: 'a b', start: 0, end: 5 }],
  ['a |', { key: 'size', kind: 'int', offers: 'size all tags verbose env' }],
  ['a --all --tags x --verbose |', { offers: 'size tags verbose env' }],
  ['a --size |', { key: 'size', kind: 'int', offers: '' }],
  ['a --size=1|', { key: 'size', text: '1', start: 9, offers: '' }],
  ['a --si|ze=1', { key: 'size', kind: undefined, text: '--si', start: 2, end: 8, allowsHelp: true }],
  ['a --all|', { key: 'all', end: 7, offers: 'size all tags verbose env' }],
  ['a --al|', { key: undefined, text: '--al', allowsHelp: true }],
  ['a -h|', { text: '-h' }],
  ['a 1 b|', { key: undefined, text: 'b', offers: 'all tags verbose env' }],
  ['a --|', { text: '--', start: 2, end: 4, offers: 'size all tags verbose env', allowsHelp: true }],
  ['a -- |', { key: 'size', offers: '', allowsHelp: false }],
  ['a si|ze: 1', { key: 'size', kind: undefined, text: 'si', offers: '' }],
  ['from: a, s|', { needsColon: true, text: 's', offers: 'size all tags verbose env' }],
  ['from: a , s|', { needsColon: true, start: 10 }],
  ['a --tags x,y|', { key: 'tags', kind: 'string', text: 'y', start: 11 }],
  ['a --env A|', { key: 'env', kind: 'pairs', text: 'A' }],
  ['a --env AB=c|', { key: 'env', kind: 'string', text: 'c', start: 11 }],
])('%s', (line, expected) => {
  expect(focusAt(copy, line)).toMatchObject(expected);
});

test.each(['from: a, z|', 'from: a, "s"|', 'from: a,| s'])('%s is not the start of a name', (line) => {
  expect(focusAt(copy, line).needsColon).toBeUndefined();
});

test('a line with no cursor has no focus', () => {
  expect(createSignature(copy).bind(readLine('a')).focus()).toBeUndefined();
});

test.each([
  [
    'a flag that conflicts with a given one',
    { ...copy, conflicts: [['all', 'tags']] },
    'a 1 --tags x |',
    'tags verbose env',
  ],
  ['any name once words pass through', { ...copy, passThrough: true }, 'a |', ''],
  ['a name inside a list', { ...list, flags: say.flags }, 'a,|', ''],
  ['a name that a catch-all flag takes', { flags: { all: t.pairs() }, gather: 'all' }, '|', ''],
  ['a slot', { ...copy, slots: ['from', 'size'] }, '|', 'all tags verbose env'],
])('%s is not offered', (_title, options, line, offers) => {
  expect(focusAt(options, line).offers).toBe(offers);
});

test('a value that can be left out may give way to a flag, unless it follows =', () => {
  const options = { flags: { color: t.string().optional().bare(), help: t.boolean() } };
  expect(['--color |', '--color=|'].map((line) => focusAt(options, line).offers)).toEqual(['color help', '']);
  expect(focusAt(options, '-|').allowsHelp).toBe(false);
});

describe('in text', () => {
  test.each([
    ['|', { text: '', offers: 'loud' }],
    ['two wo|rds', { text: 'two wo', start: 0, end: 9, offers: '' }],
    ['two |', { text: 'two ', end: 4, offers: '' }],
    ['two --l|', { text: '--l', start: 4, offers: 'loud', allowsHelp: false, key: 'text' }],
    ['two -x|', { text: 'two -x', offers: '' }],
    ['two --l| x', { text: 'two --l', offers: '' }],
    ['-|', { text: '-', offers: 'loud', allowsHelp: true }],
    ['"two --l|"', { text: 'two --l', offers: '' }],
    ['tw|o --loud', { text: 'tw', end: 3 }],
  ])('%s', (line, expected) => {
    expect(focusAt(say, line)).toMatchObject(expected);
  });
});

test.each([
  [copy, 'x| 1', 'a b', '"a b" 1'],
  [copy, '|', '-5', '-5'],
  [copy, '|', '-.5', '-.5'],
  [copy, '|', 'a-b:c', 'a-b:c'],
  [copy, '|', '=a', '=a'],
  [copy, '|', 'a[0]', 'a[0]'],
  [copy, '|', '-x', '"-x"'],
  [copy, '|', '[x]', '"[x]"'],
  [copy, '|', 'ab=c', '"ab=c"'],
  [copy, '|', 'a:', '"a:"'],
  [copy, '"x| 1', 'a', 'a 1'],
  [copy, '"x|1', 'a', 'a 1'],
  [copy, '"x|', 'a', 'a'],
  [copy, 'a size:|', '1', 'a size: 1'],
  [copy, 'a --env |', 'AB=cd', 'a --env AB=cd'],
  [copy, 'a --env |', 'A=c d', 'a --env "A=c d"'],
  [copy, 'a --env |', 'A B=c', 'a --env "A B=c"'],
  [copy, ['x'], 'a b', 'a b'],
  [list, 'a,|x,c', 'b', 'a,b,c'],
  [list, 'a, x|', 'b,c', 'a, "b,c"'],
  [list, '"a,b",x|', 'c d', '"a,b","c d"'],
  [list, "'a,b|',c", 'x', 'x,c'],
  [list, String.raw`"a\",b|",c`, 'x', 'x,c'],
  [list, "it's,x|", 'b', "it's,b"],
  [list, 'a,"x|y', 'b', 'a,by'],
  [list, '[a, x|]', 'b', '[a, b]'],
  [list, '[x|, b]', '-a', '[-a, b]'],
  [list, '[a,| x]', 'b', '[a,b]'],
  [list, '[a, | ]', 'b', '[a, b]'],
  [list, '[|]', 'a,b', '["a,b"]'],
  [list, 'x|]', 'a', 'a'],
  [list, '|', '-a', '"-a"'],
  [list, ['a,x'], 'b c', 'a,b c'],
  [say, 'x|', "it's a-b", "it's a-b"],
  [say, 'x|', 'a --loud', '"a --loud"'],
  [say, 'x|', 'a ', '"a "'],
  [say, 'x|', ' a', '" a"'],
  [say, 'x|', '"a"', `'"a"'`],
  [say, 'x|', '', '""'],
  [say, '"x|"', 'a', '"a"'],
  [say, ['x'], '-a', '-a'],
])('row %#: a completion is written so that it reads back', (options, line, value, completed) => {
  expect(focusAt(options, line).completed(value)).toBe(completed);
});

test('with gnu argv, a list flag is completed whole and a list argument by item', () => {
  expect(focusAt(copy, ['--tags', 'x,y'], { argv: 'gnu' }).text).toBe('x,y');
  expect(focusAt(list, ['x,y'], { argv: 'gnu' }).text).toBe('y');
});
