import type { LedgerEntry } from '../entry.ts';

/** One piece of evidence for or against. `text` completes "because ...". */
export interface Clue {
  weight: number;
  text: string;
}

export type Relation = 'duplicate' | 'posted' | 'transfer' | 'wallet' | 'hold' | 'conversion' | 'reversal';

/** Two rows that may be the same money. */
export interface Match {
  relation: Relation;
  a: LedgerEntry;
  b: LedgerEntry;
  clues: readonly Clue[];
  score: number;
  /** Settles equal scores: the smaller wins. */
  distance: number;
}

/** The score at which two rows are taken to be the same money. */
export const ENOUGH = 6;

export const clue = (weight: number, text: string): Clue => ({ weight, text });
export const USERS_WORD = clue(100, 'you said so');

export type MaybeClues = readonly (Clue | false | null | undefined)[];

export const cluesIn = (clues: MaybeClues): Clue[] => clues.filter((one) => !!one);
export const scoreOf = (clues: readonly Clue[]): number => clues.reduce((sum, { weight }) => sum + weight, 0);

export const reasonsFor = (clues: readonly Clue[]): string =>
  new Intl.ListFormat('en-GB').format(new Set(clues.filter(({ weight }) => weight > 0).map(({ text }) => text)));

export function candidate(
  relation: Relation,
  a: LedgerEntry,
  b: LedgerEntry,
  evidence: MaybeClues,
  distance = Math.abs(a.day - b.day),
): Match {
  const clues = cluesIn(evidence);
  return { relation, a, b, clues, score: scoreOf(clues), distance };
}

export const withClues = (match: Match, more: MaybeClues): Match =>
  candidate(match.relation, match.a, match.b, [...match.clues, ...more], match.distance);

export const otherSide = ({ a, b }: Match, entry: LedgerEntry): LedgerEntry => (entry === a ? b : a);

/** Whether the user said that two rows are not the same money. */
export type Forbids = (a: LedgerEntry, b: LedgerEntry) => boolean;

/** Decides which rows are the same money: the best evidence first, and each row at most once. */
export class Matcher {
  readonly #matches = new Map<LedgerEntry, Match>();
  readonly #forbids: Forbids | undefined;

  constructor(forbids?: Forbids) {
    this.#forbids = forbids;
  }

  readonly isFree = (entry: LedgerEntry): boolean => !this.#matches.has(entry);

  matchOf(entry: LedgerEntry): Match | undefined {
    return this.#matches.get(entry);
  }

  get matches(): Match[] {
    return [...new Set(this.#matches.values())];
  }

  isOpen({ a, b }: Match): boolean {
    return a !== b && this.isFree(a) && this.isFree(b) && !this.#forbids?.(a, b);
  }

  take(match: Match): boolean {
    if (!this.isOpen(match)) return false;
    this.#matches.set(match.a, match).set(match.b, match);
    return true;
  }

  release({ a, b }: Match): void {
    this.#matches.delete(a);
    this.#matches.delete(b);
  }

  /** Returns the candidates that it took. */
  settle(candidates: readonly Match[], least = ENOUGH): Match[] {
    return candidates
      .filter(({ score }) => score >= least)
      .sort((x, y) => y.score - x.score || x.distance - y.distance)
      .filter((match) => this.take(match));
  }
}
