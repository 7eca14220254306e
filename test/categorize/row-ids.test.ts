import { RowIds } from '../../lib/categorize/row-ids.ts';
import { transaction } from '../support/factories.ts';

function idsOf(rows, account = 'joint') {
  const ids = new RowIds();
  return rows.map((row) => ids.next(row, account));
}

const coffee = transaction({ description: 'Kiosk 12' });
const other = transaction({ date: '2026-03-13' });

it('gives identical purchases different ids, and the same ones in an overlapping export', () => {
  const [, first, second] = idsOf([other, coffee, coffee]);
  expect(first).not.toBe(second);
  expect(idsOf([coffee, { ...coffee, description: ' KIOSK  12' }])).toEqual([first, second]);
});

it.each([
  { date: '2026-03-15' },
  { amount: '12.50' },
  { description: 'Kiosk 21' },
  { counterparty: 'A' },
  { bank_id: 'A' },
])('changes with %j', (change) => {
  expect(idsOf([{ ...coffee, ...change }])).not.toEqual(idsOf([coffee]));
});

it('changes with the account', () => {
  expect(idsOf([coffee], 'card')).not.toEqual(idsOf([coffee]));
});

it('gives a row the same id whichever accounts and days come between', () => {
  const ids = new RowIds();
  const mixed = [
    ids.next(coffee, 'joint'),
    ids.next(coffee, 'card'),
    ids.next(other, 'card'),
    ids.next(coffee, 'joint'),
  ];
  const [joint, card] = [idsOf([coffee, coffee]), idsOf([coffee, other], 'card')];
  expect(mixed).toEqual([joint[0], ...card, joint[1]]);
});

it('stays unique as its table grows', () => {
  const rows = Array.from({ length: 60_000 }, (_, n) => ({ ...coffee, amount: `-${n % 20_000}.00` }));
  const ids = idsOf(rows);
  expect(new Set(ids).size).toBe(60_000);
  expect(ids[20_000]).toBe(idsOf([rows[0], rows[0]])[1]);
});
