import { caseless, fold } from '../../domain/text.ts';

const NON_ASCII = /[^ -~\s]|\u00a0/;

export const isAscii = (text: string): boolean => !NON_ASCII.test(text);

export const hasWords = (text: string): boolean => /[a-z]{2}|[^\0-\xbf]/i.test(text);

// Ranges rather than \p{L}, which takes milliseconds to compile: ASCII and Latin-1 marks, general and CJK punctuation.
const PUNCTUATION = /[\0-+\--/:-@[-`{-\u00bf\u2000-\u2bff\u3000-\u3004\u3008-\u3020\u30fb\ufeff\ufffd]+/g;

/** Plain words with one space between them. */
export const plainWords = (text: string): string => fold(text).replaceAll(',', ' ').replace(PUNCTUATION, ' ').trim();

const tighten = (text: string): string => text.replace(PUNCTUATION, '').replace(/([aou])e/g, '$1');

/** What stays of a word however it is spelled: `Währung`, `WAEHRUNG` and `#Wahrung:` give one key. */
export const keyOf = (text: string): string => tighten(fold(text).replaceAll(',', ''));

/** The keys of a comma-separated list. */
export const keysOf = (list: string): string[] => tighten(fold(list)).split(',').filter(Boolean);

/** The phrases of a comma-separated list as alternatives of a pattern over folded text. `*` ends a stem. */
export function phrases(list: string): string {
  const folded = fold(list).split(',');
  return `(?:${folded.map((phrase) => phrase.trim().replace(/\s+/g, ' ').replaceAll('*', '[^ ]{0,30}')).join('|')})`;
}

/** Patterns are compiled on first use: most files need few of them. */
export function lazy<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}

/** Tests whether folded text holds one of the phrases as whole words. */
export function holding(list: string): (folded: string) => boolean {
  const pattern = lazy(() => new RegExp(`(?:^| )${phrases(list)}(?: |$)`));
  return (folded) => folded !== '' && pattern().test(folded);
}

/** Bank text for a message: short, on one line, with control characters escaped. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 59)}…` : text).replace(/[\u007f-\u009f]/g, ' ');
}

/**
 * A copy that stands alone. V8 keeps the whole of a large string alive for as long as any long slice of it lives, and
 * reads a slice more slowly than the plain string that `join` makes.
 */
export const detached = (text: string): string => (text.length < 13 ? text : [text[0], text.slice(1)].join(''));

/** The distinct, non-blank parts that `known` does not already hold, as one text. */
export function joinTexts(parts: readonly (string | null | undefined)[], known: readonly string[] = []): string | null {
  const kept: string[] = [];
  for (const part of parts) if (part && !known.includes(part) && !kept.includes(part)) kept.push(part);
  return kept.length > 0 ? kept.join(' ') : null;
}

/** Gives the line of each offset in `text`, which must be asked in rising order. */
export function lineCounter(text: string): (offset: number) => number {
  let line = 1;
  let next = text.indexOf('\n');
  return (offset) => {
    for (; next >= 0 && next < offset; next = text.indexOf('\n', next + 1)) line++;
    return line;
  };
}

/** Tests whether a text is one of the patterns, in which `*` stands for anything. A blank text matches none. */
export function wildcards(patterns: readonly (string | number)[]): (text: string) => boolean {
  const split = patterns.map((pattern) => caseless(String(pattern)).trim().split('*'));
  // Each part is searched for once: a regular expression with several stars could take exponential time.
  const fits = (text: string, [first = '', ...others]: string[]): boolean => {
    const last = others.pop();
    if (last === undefined) return text === first;
    let at = text.startsWith(first) ? first.length : -1;
    for (const part of others) if (at >= 0 && (at = text.indexOf(part, at)) >= 0) at += part.length;
    return at >= 0 && text.slice(at).endsWith(last);
  };
  return (text) => text !== '' && split.some(fits.bind(null, caseless(text)));
}

/** Tests whether a whole text is one of a comma-separated list, however it is spelled. */
export function oneOf(list: string): (text: string) => boolean {
  const keys = lazy(() => new Set(keysOf(list)));
  return (text) => text.length < 50 && keys().has(keyOf(text));
}

/** For a column in which the same few texts come again and again. */
export function memoised<T>(read: (text: string) => T): (text: string) => T {
  const known = new Map<string, { text: string; value: T }>();
  let last: { text: string; value: T } | undefined;
  return (text) => {
    if (last?.text !== text) last = known.get(text);
    if (!last) {
      if (known.size >= 10_000) known.clear();
      known.set(text, (last = { text, value: read(text) }));
    }
    return last.value;
  };
}
