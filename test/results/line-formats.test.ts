import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { restoreText } from '../../lib/domain/csv.ts';
import { CSV, JSONL } from '../../lib/results/line-formats.ts';
import { transaction } from '../support/factories.ts';

// Few values, so that a row often agrees with the one before in some fields and not in others.
const text = fc.constantFrom('null', 'a "b", c', '=1+1', 'Zoë\n\\');
const placedRows = fc.array(
  fc.record({
    account: text,
    fields: fc.record({
      currency: fc.constantFrom(null, 'EUR', 'USD'),
      description: text,
      counterparty: fc.option(text, { freq: 2 }),
      memo: fc.option(text, { freq: 2 }),
      bank_id: fc.option(text, { freq: 2 }),
    }),
  }),
);

function fromCsv(start) {
  const [names] = parse(CSV.header, { bom: true });
  const [cells] = parse(start.slice(0, -1));
  return Object.fromEntries(cells.map((cell, at) => [names[at], restoreText(cell) || null]));
}

it.each([
  ['JSON Lines', JSONL, (start) => JSON.parse(`${start.slice(0, -1)}}`)],
  ['CSV', CSV, fromCsv],
])("writes each row's own fields as %s, whatever the row before had", (_, format, read) => {
  fc.assert(
    fc.property(placedRows, (rows) => {
      for (const { account, fields } of rows) {
        const row = transaction(fields);
        const start = format.start({ id: 'ab12', account, row, rowGroup: 0 });
        expect(read(start)).toEqual({ id: 'ab12', date: row.date, amount: row.amount, account, ...fields });
      }
    }),
    { seed: 20261221, numRuns: 60 },
  );
});
