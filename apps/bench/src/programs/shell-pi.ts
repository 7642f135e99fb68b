// The peer of @virgule/terminal: pi-tui's editor with slash completion, and its Markdown component.
import {
  CombinedAutocompleteProvider,
  Editor,
  Markdown,
  ProcessTerminal,
  TuiMainScreen,
} from '@earendil-works/pi-tui';
import { menuNames, streamMarkdown, summaryOf } from './shell-work.js';

const style = (open: number, close: number) => (text: string) => `\x1b[${open}m${text}\x1b[${close}m`;
const [bold, dim, cyan, italic, underline] = [
  style(1, 22),
  style(2, 22),
  style(36, 39),
  style(3, 23),
  style(4, 24),
];
const selectList = {
  selectedPrefix: cyan,
  selectedText: cyan,
  description: dim,
  scrollInfo: dim,
  noMatch: dim,
};
const markdownTheme = {
  ...{ heading: bold, bold, italic, underline, link: underline, strikethrough: style(9, 29), code: cyan },
  ...{
    linkUrl: dim,
    codeBlock: cyan,
    codeBlockBorder: dim,
    quote: italic,
    quoteBorder: dim,
    hr: dim,
    listBullet: dim,
  },
};

const tui = new TuiMainScreen(new ProcessTerminal());
const answer = new Markdown('', 0, 0, markdownTheme);
const editor = new Editor(tui, { borderColor: dim, selectList }, { autocompleteMaxVisible: 8 });
const commands = menuNames.map((name) => ({ name, description: summaryOf(name) }));
editor.setAutocompleteProvider(new CombinedAutocompleteProvider(commands, process.cwd()));
editor.onSubmit = (line) => {
  let soFar = '';
  void streamMarkdown(Number(line.split(' ')[1]), (piece) => {
    soFar += piece;
    answer.setText(soFar);
    tui.requestRender();
  });
};
tui.addChild(answer);
tui.addChild(editor);
tui.setFocus(editor);
tui.start();
