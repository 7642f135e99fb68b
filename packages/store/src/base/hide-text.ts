/** What stands in a secret's place. */
export const mask = '***';

/** Replaces each of `forms` in a text, at a cost that does not grow with their number. */
function replacerOf(forms: ReadonlySet<string>): (text: string) => string {
  const firstCodes = new Set([...forms].map((form) => form.charCodeAt(0)));
  // The longest go first, since one secret may start with another.
  const lengths = [...new Set([...forms].map(({ length }) => length))].sort((a, b) => b - a);
  return (text) => {
    let hidden = '';
    let copiedTo = 0;
    for (let at = 0; at < text.length; at++) {
      if (at < copiedTo || !firstCodes.has(text.charCodeAt(at))) continue;
      const length = lengths.find((size) => at + size <= text.length && forms.has(text.slice(at, at + size)));
      if (length === undefined) continue;
      hidden += text.slice(copiedTo, at) + mask;
      copiedTo = at + length;
    }
    return hidden + text.slice(copiedTo);
  };
}

function percentDecoded(text: string): string {
  return text.replace(/(%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
}

/** Gives the function that masks secrets in a text: as they are, as JSON escapes them, and as a URL does. */
export function textHiderFor(secrets: readonly string[]): (text: string) => string {
  const formsOf = (secret: string): string[] => [
    secret,
    JSON.stringify(secret).slice(1, -1),
    secret.replaceAll(' ', '+'),
  ];
  const replace = replacerOf(new Set(secrets.flatMap(formsOf)));
  return (text) => {
    const hidden = replace(text);
    if (!hidden.includes('%')) return hidden;
    // Each part of a URL escapes other characters, so the text is decoded rather than the secret encoded.
    const decoded = percentDecoded(hidden);
    const decodedAndHidden = replace(decoded);
    return decodedAndHidden === decoded ? hidden : decodedAndHidden;
  };
}
