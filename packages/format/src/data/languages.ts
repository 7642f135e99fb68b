/** Enough of a language to colour it. Patterns accept an unclosed string or comment, so none backtracks. */
export interface Language {
  /** Its names and file extensions, with spaces between. */
  readonly names: string;
  readonly comments?: readonly RegExp[];
  readonly strings: readonly RegExp[];
  /** With spaces between. */
  readonly keywords: string;
  readonly ignoreCase?: boolean;
  /** What follows a word or string that is a key. */
  readonly afterKey?: RegExp;
}

const slashes = [/\/\/.*/, /\/\*[\s\S]*?(?:\*\/|$)/];
const hash = /(?<!\S)#.*/;
const double = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"?/;
const single = /'[^'\\\n]*(?:\\.[^'\\\n]*)*'?/;
const wordStartSingle = /(?<!\w)'[^'\n]*'?/;
const backtick = /`[^`\\]*(?:\\[\s\S][^`\\]*)*`?/;
const flow = 'if else for while return break continue true false';
const cFamily = `${flow} do switch case default const static void enum new this class try catch throw null`;

export const languages: readonly Language[] = [
  {
    names: 'json jsonc json5 jsonl',
    comments: slashes,
    strings: [double],
    keywords: 'true false null',
    afterKey: / ?:/y,
  },
  {
    names: 'js javascript jsx mjs cjs ts typescript tsx mts cts',
    comments: slashes,
    strings: [double, single, backtick],
    keywords: `${cFamily} let var function async await yield import export from as of in typeof instanceof delete extends implements interface type readonly private public protected finally super undefined satisfies`,
  },
  {
    names: 'c h cpp cc hpp c++ cs csharp java kotlin kt swift',
    comments: slashes,
    strings: [double, single],
    keywords: `${cFamily} int long short char float double bool boolean unsigned struct union typedef sizeof namespace using template auto public private protected final import package extends implements interface fun func val var let nil nullptr include define`,
  },
  {
    names: 'go golang',
    comments: slashes,
    strings: [double, single, /`[^`]*`?/],
    keywords: `${flow} switch case default const var func type struct interface map chan go defer select range package import nil`,
  },
  {
    names: 'rust rs',
    comments: slashes,
    strings: [double, /'\\?.'/],
    keywords: `${flow} fn let mut const static struct enum trait impl pub use mod match loop in as ref move async await dyn where type self Self crate unsafe`,
  },
  {
    names: 'python py',
    comments: [/#.*/],
    strings: [/"""[\s\S]*?(?:"""|$)/, /'''[\s\S]*?(?:'''|$)/, double, single],
    keywords: `${flow} elif def class import from as with try except finally raise lambda yield pass in is not and or async await global assert del None True False`,
  },
  {
    names: 'ruby rb',
    comments: [hash],
    strings: [double, single],
    keywords: `${flow} elsif unless def end class module do begin rescue ensure yield case when then nil self require`,
  },
  {
    names: 'sh bash zsh fish shell console',
    comments: [hash],
    strings: [double, wordStartSingle],
    keywords: `${flow} then elif fi do done case esac in function export local set end until`,
  },
  {
    names: 'sql sqlite',
    comments: [/--.*/, ...slashes.slice(1)],
    strings: [/'[^']*'?/],
    keywords:
      'select from where insert into values update set delete create alter drop table view index primary foreign key references join left right inner outer on group order by having limit offset as and or not null is in like between distinct union all case when then else end with default unique exists asc desc',
    ignoreCase: true,
  },
  {
    names: 'yaml yml',
    comments: [hash],
    strings: [double, wordStartSingle],
    keywords: 'true false null',
    afterKey: /:(?!\S)/y,
  },
  {
    names: 'toml ini conf cfg env',
    comments: [hash, /(?<!\S);.*/],
    strings: [double, wordStartSingle],
    keywords: 'true false export',
    afterKey: / *=/y,
  },
];
