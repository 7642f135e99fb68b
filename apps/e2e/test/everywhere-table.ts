// The prompt, argv, scripts and MCP are held to this table in everywhere.test.ts, and the browser in web/bar.ts.
export const email = 'a@example.com';

/** A line, the same as argv, the same as a tool call, and the value or error code that all must give. */
export const table = [
  [
    `/user invite ${email} -r`,
    ['user', 'invite', email, '-r'],
    ['user_invite', { email, resend: true }],
    { email, role: 'viewer', resend: true },
  ],
  [
    '/vm 3 start --tags a,"b c"',
    ['vm', '3', 'start', '--tags', 'a,b c'],
    ['vm_id_start', { id: 3, tags: ['a', 'b c'] }],
    { id: 3, tags: ['a', 'b c'] },
  ],
  [
    '/store 9007199254740993 0x0001 {"a": [1]}',
    ['store', '9007199254740993', '0x0001', '{"a": [1]}'],
    ['store', { big: '9007199254740993', data: 'AAE=', doc: { a: [1] } }],
    { big: '9007199254740993', data: 'AAE=', doc: { a: [1] } },
  ],
  [
    `/note it's 5"  wide`,
    ['note', `it's 5"  wide`],
    ['note', { text: `it's 5"  wide` }],
    { text: `it's 5"  wide` },
  ],
  ['/user invite nope', ['user', 'invite', 'nope'], ['user_invite', { email: 'nope' }], 'invalid-value'],
  [
    `/user invite ${email} admn`,
    ['user', 'invite', email, 'admn'],
    ['user_invite', { email, role: 'admn' }],
    'invalid-value',
  ],
  ['/user invite', ['user', 'invite'], ['user_invite', {}], 'missing-argument'],
  [
    `/user invite ${email} --rol x`,
    ['user', 'invite', email, '--rol', 'x'],
    ['user_invite', { email, rol: 'x' }],
    'unknown-argument',
  ],
  ['/vm 1.5 start', ['vm', '1.5', 'start'], ['vm_id_start', { id: 1.5 }], 'invalid-value'],
  ['/range 2 1', ['range', '2', '1'], ['range', { from: 2, to: 1 }], 'invalid-value'],
  ['/refuse', ['refuse'], ['refuse', {}], 'failed'],
  ['/locked', ['locked'], ['locked', {}], 'not-allowed'],
  ['/nope', ['nope'], ['nope', {}], 'unknown-command'],
];
export const lines = table.map(([line]) => line);
export const expected = table.map((row) => row[3]);
