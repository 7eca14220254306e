import { InputRefusedError } from '../../domain/errors.ts';
import { note, skip, type Entry, type Reading } from '../reading.ts';
import { keyOf } from '../values/text.ts';
import { earlierColumns } from './earlier.ts';
import { explain } from './explain.ts';
import { findStart, isFullHeader, type Start } from './header.ts';
import { planSection } from './plan.ts';
import { RowReader } from './row-reader.ts';
import { separatorMend } from './split-cells.ts';
import type { Mend, Row, Section, Table } from './table.ts';
import { yearMend } from './years.ts';

const SAMPLE_ROWS = 2000;
const SAMPLE_LENGTH = 4_000_000;
const MAX_SECTIONS = 100;
const BATCH_ROWS = 250;
const PREVIEW_ROWS = 12;

/** A table's rows, read once, with a look ahead. */
class RowQueue {
  readonly #batches: AsyncGenerator<Row[]>;
  #rows: Row[] = [];
  ended = false;

  constructor(table: Table) {
    this.#batches = (async function* () {
      yield* table.open();
    })();
  }

  /** Takes at least `count` rows, unless the table ends or they grow too large first. */
  async take(count: number): Promise<Row[]> {
    const rows = this.#rows;
    this.#rows = [];
    for (let length = 0; !this.ended && rows.length < count && length < SAMPLE_LENGTH;) {
      const next = await this.#batches.next();
      if (next.done) this.ended = true;
      else
        for (const row of next.value) {
          rows.push(row);
          if (count > 1) length += row.raw.length;
        }
    }
    return rows;
  }

  putBack(rows: Row[]): void {
    this.#rows = rows;
  }

  async close(): Promise<void> {
    await this.#batches.return(undefined);
  }
}

const namesKey = (names: string[]): string => names.map(keyOf).filter(Boolean).join();

/** Tells a section's header printed again, as on each page, from the header of another table. */
function headerKind(row: Row, names: string[], table: Table): 'same' | 'other' | null {
  if (table.header || /^\d\d/.test(row.raw)) return null;
  if (row.cells[0] === names[0] && row.cells[1] === names[1] && namesKey(row.cells) === namesKey(names)) return 'same';
  return isFullHeader(row) ? (namesKey(row.cells) === namesKey(names) ? 'same' : 'other') : null;
}

function sectionAt(table: Table, rows: Row[], { header, body }: Start, ended: boolean, titles: Row[]): Section {
  const names = table.header ?? header?.cells ?? [];
  const isNext = (row: Row): boolean => headerKind(row, names, table) === 'other';
  const under = rows.slice(body, body + SAMPLE_ROWS);
  const cut = under.findIndex(isNext);
  const sample = cut < 0 ? under : under.slice(0, cut);
  // Rows of a JSON file may share a line, so the sample's end is found by counting.
  async function* rest(): AsyncGenerator<Row[]> {
    let passed = 0;
    const first = sample[0]?.line ?? 0;
    for await (const batch of table.open()) {
      const later = batch.filter(({ line }) => line >= first && ++passed > sample.length);
      const end = later.findIndex(isNext);
      yield end < 0 ? later : later.slice(0, end);
      if (end >= 0) return;
    }
  }
  const isWhole = cut >= 0 || (ended && body + sample.length === rows.length);
  const above = [...titles, ...rows.slice(0, header ? body - 1 : body)];
  return { table, names, above, sample, rest: isWhole ? null : rest };
}

/** The section with its cells put right, and the function that does the same to the rows that are read. */
function mended(source: Section, reading: Reading): [Section, Mend] {
  return [separatorMend, yearMend].reduce<[Section, Mend]>(
    ([section, before], mendFor) => {
      const [mend, { sample, rest }] = [mendFor(section, reading), section];
      if (!mend) return [section, before];
      async function* later(): AsyncGenerator<Row[]> {
        for await (const batch of rest?.() ?? []) yield batch.map((row) => mend?.(row) ?? row);
      }
      return [{ ...section, sample: sample.map(mend), rest: rest && later }, (row) => mend(before(row))];
    },
    [source, (row) => row],
  );
}

/** Reads one section. Leaves the queue at the next header, and returns the row above that, if there is a next one. */
async function* readSection(queue: RowQueue, source: Section, reading: Reading): AsyncGenerator<Entry[], Row[] | null> {
  const [section, mend] = mended(source, reading);
  const plan = await planSection(section, reading);
  if (!reading.layout) explain(section, plan, reading);
  else explain(section, plan, { ...reading, findings: new Map() });
  reading.layout ??= plan.layout;
  const reader = new RowReader(section, plan, reading);
  let entries: Entry[] = [];
  let previous: Row[] = [];
  for (let rows: Row[]; (rows = await queue.take(1)).length > 0;) {
    for (const row of rows) {
      const entry = reader.read(mend(row));
      const kind = entry.kind === 'transaction' ? null : headerKind(row, section.names, section.table);
      if (kind === 'other') {
        queue.putBack(rows.slice(rows.indexOf(row)));
        yield reader.finish(entries);
        return previous;
      }
      // A batch ends before a day's first transaction, so that rows which belong together stay together.
      if (entries.length >= (entry.kind === 'transaction' && reader.startsDay ? BATCH_ROWS : 8 * BATCH_ROWS)) {
        yield reader.settle(entries);
        entries = [];
      }
      entries.push(kind ? skip(row.line, 'the header again') : entry);
      if (entry.kind === 'skip' || previous.length > 0) previous = entry.kind === 'skip' ? [row] : [];
    }
  }
  yield reader.finish(entries);
  return null;
}

/** Reads a table of any layout, and any further tables below it. */
export async function* readTable(table: Table, reading: Reading): AsyncGenerator<Entry[]> {
  const queue = new RowQueue(table);
  try {
    let titles: Row[] | null = [];
    for (let count = 0; titles; count++) {
      if (count === MAX_SECTIONS)
        throw new InputRefusedError(
          'layout',
          `it holds over ${MAX_SECTIONS} different tables. Export one account at a time.`,
        );
      const rows = await queue.take(SAMPLE_ROWS);
      let start: Start = { header: table.header ? null : (rows[0] ?? null), body: table.header ? 0 : 1 };
      if (count === 0 && !table.header) {
        const known = reading.mixed ? rows.slice(0, 50).find(({ cells }) => earlierColumns(reading, cells)) : undefined;
        start = findStart(rows, reading.options.header_line ?? known?.line);
        reading.settings ??= { separator: table.separator };
        note(reading, 'header', start.header ? `line ${start.header.line}` : 'none', '');
      }
      const shown = rows.slice(Math.max(0, start.body - 1)).slice(0, PREVIEW_ROWS);
      reading.preview ??= {
        header: start.header?.line ?? null,
        rows: [
          ...(table.header ? [{ line: 0, cells: table.header }] : []),
          ...shown.map(({ line, cells }) => ({ line, cells })),
        ],
      };
      const section = sectionAt(table, rows, start, queue.ended, titles);
      yield section.above.slice(titles.length).map(({ line }) => skip(line, 'above the table'));
      queue.putBack(rows.slice(start.body));
      titles = yield* readSection(queue, section, reading);
    }
  } finally {
    await queue.close();
  }
}
