/** A piece of a line of Markdown. Its text is plain, with entities decoded; it is not yet harmless. */
export type MarkdownInline =
  | { readonly type: 'text' | 'code'; readonly text: string }
  | { readonly type: 'break' }
  | { readonly type: 'strong' | 'emphasis' | 'struck'; readonly children: readonly MarkdownInline[] }
  | {
      readonly type: 'link' | 'image';
      /** As the text gave it, with any scheme. Check it before a page follows it. */
      readonly href: string;
      readonly children: readonly MarkdownInline[];
    };

/** A block of Markdown. `html` is source, to be shown as text. */
export type MarkdownNode =
  | { readonly type: 'paragraph'; readonly children: readonly MarkdownInline[] }
  | { readonly type: 'heading'; readonly depth: number; readonly children: readonly MarkdownInline[] }
  | { readonly type: 'code'; readonly text: string; readonly language: string | undefined }
  | { readonly type: 'quote'; readonly nodes: readonly MarkdownNode[] }
  | {
      readonly type: 'list';
      /** The first number, or `undefined` for bullets. */
      readonly start: number | undefined;
      /** Whether the items stand apart. */
      readonly loose: boolean;
      /** `checked` is `undefined` for an item that is not a task. */
      readonly items: readonly {
        readonly checked: boolean | undefined;
        readonly nodes: readonly MarkdownNode[];
      }[];
    }
  | {
      readonly type: 'table';
      readonly aligns: readonly ('left' | 'right' | 'center')[];
      readonly header: readonly (readonly MarkdownInline[])[];
      readonly rows: readonly (readonly (readonly MarkdownInline[])[])[];
    }
  | { readonly type: 'rule' }
  | { readonly type: 'html'; readonly text: string };
