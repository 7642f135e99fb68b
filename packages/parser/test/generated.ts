import fc from 'fast-check';

const pieces = fc.constantFrom(
  ...[
    ' ',
    ' ',
    ' ',
    '\n',
    '\u00a0',
    '"',
    "'",
    '\\',
    '“',
    '”',
    '‘',
    '’',
    "b'",
    'C:\\',
    '\\\\h\\',
    '.\\',
    'a',
    'é',
    '1',
    '0x01',
  ],
  ...[
    '[',
    ']',
    '{',
    '}',
    ',',
    ':',
    '=',
    '-',
    '--',
    '|',
    '&&',
    ';',
    '$(',
    ')',
    '+',
    '-h',
    '-vn',
    '--tags',
    '--n',
    'n=',
    'n:',
    'name:',
  ],
);

/** Strings that are dense with whatever the line's grammar gives a meaning to. */
export const lines = fc.array(pieces, { maxLength: 24, size: 'max' }).map((parts) => parts.join(''));

export const texts = fc.oneof(
  fc.array(pieces, { maxLength: 6 }).map((parts) => parts.join('')),
  fc.string({ unit: 'binary' }),
);
