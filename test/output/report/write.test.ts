import { createHash } from 'node:crypto';
import { parse } from 'csv-parse/sync';
import { Categories } from '../../../lib/domain/categories.ts';
import { CORRECTION_COLUMNS } from '../../../lib/labels/correction-format.ts';
import { writeReports } from '../../../lib/output/report/write.ts';
import { REPORT_KEYS } from '../../../lib/store/keys.ts';
import { readBytes } from '../../../lib/store/store.ts';
import { row, storeOf } from '../../ledger/factories.ts';
import { fakeClock } from '../../support/factories.ts';

async function written(store) {
  const counts = await writeReports(store, { categories: new Categories(), clock: fakeClock() });
  const read = async (key) => String(await readBytes((await store.get(key)).body));
  const table = async (key) => parse(await read(key), { bom: true, columns: true });
  const page = await read(REPORT_KEYS.page);
  const data = JSON.parse(/id="data">(.*?)<\/script>/s.exec(page)[1]);
  return { counts, page, data, review: await table(REPORT_KEYS.review), ledger: await table(REPORT_KEYS.ledger) };
}

test('writes the page after the files that it refers to', async () => {
  const store = await storeOf({ bank: [row('03-01', '-5.00', 'ZQX')] });
  const keys = [];
  const put = store.put.bind(store);
  store.put = (key, body) => (keys.push(key), put(key, body));
  const { counts, ledger } = await written(store);
  expect(keys).toEqual([REPORT_KEYS.ledger, REPORT_KEYS.review, REPORT_KEYS.page]);
  expect(counts).toEqual({ uploads: 1, rows: 1, duplicates: 0, review: 1, cautions: [] });
  expect(ledger).toMatchObject([{ amount: '-5.00', kind: 'spend' }]);
});

test('an empty store gives an empty report', async () => {
  expect(await written(await storeOf({}))).toMatchObject({
    data: { period: null, rows: { rows: [] }, findings: [] },
    review: [],
    ledger: [],
  });
});

test('review.csv is a corrections file that teaches nothing until it is filled in', async () => {
  const { review } = await written(
    await storeOf({ bank: [row('03-01', '-5.00', '=ZQX', 'dining', { needs_review: true })] }),
  );
  expect(Object.keys(review[0]).slice(0, CORRECTION_COLUMNS.length)).toEqual(CORRECTION_COLUMNS);
  expect(review).toMatchObject([
    { merchant_key: "'=zqx", direction: 'out', category: '', id: '', suggested: 'dining', total: '-5.00' },
  ]);
});

test("the page's policy allows its own script and style and nothing else, and text cannot leave its data", async () => {
  const text = '</script><!--<script>alert(1)</script>';
  const { page, data } = await written(await storeOf({ bank: [row('03-01', '-5.00', text)] }));
  const hash = (tag) =>
    createHash('sha256')
      .update(new RegExp(`<${tag}>(.*?)</${tag}>`, 's').exec(page)[1])
      .digest('base64');
  expect(page).toContain(
    `default-src 'none'; script-src 'sha256-${hash('script')}'; style-src 'sha256-${hash('style')}'`,
  );
  expect(page).not.toContain('<script>alert');
  expect(data.rows.rows[0]).toContain(text);
});

test('names what the totals lack, and then what the checks found', async () => {
  const check = {
    name: 'balance',
    severity: 'warn',
    passed: false,
    checked: 9,
    failed: 1,
    fail_rate: 0.11,
    threshold: 0,
  };
  const one = [row('03-01', '-5.00', 'ZQX')];
  const store = await storeOf(
    { 'a/1.csv': one, 'a/2.csv': one, 'b/3.pdf': [], 'c/4.csv': one },
    {
      'a/1.csv': {
        checks: [{ ...check, examples: [{ line: 4, message: 'off by 2.00' }] }],
        drift: ['The column Memo is gone.'],
      },
      'a/2.csv': { rows: { source: 3, transactions: 1, rejected: 2, skipped: 0 } },
      'b/3.pdf': { status: 'refused', reason: 'It is a PDF.' },
    },
  );
  await store.put('results/c/4.csv/summary.json', '{');
  const { counts, data } = await written(store);
  expect(counts.cautions).toEqual([
    expect.stringContaining('is damaged'),
    expect.stringContaining('a/1.csv does not add up'),
    expect.stringContaining('2 rows of a/2.csv'),
    expect.stringContaining('3.pdf was refused'),
  ]);
  expect(data.caveats.map(({ text, cure }) => `${text} ${cure}`)).toEqual(counts.cautions);
  expect(counts.cautions[0]).toMatch(/4\.csv.*spendsort sweep/);
  expect(data.uploads).toContainEqual(expect.objectContaining({ name: 'b/3.pdf', reason: 'It is a PDF.' }));
  expect(
    data.findings.map(({ level, subject, text, details }) => [level, subject, text, ...details].join(' ')),
  ).toEqual(
    [/^warning .*balance.*Line 4: off by/, /^warning .*Memo is gone/, /^note .*counted once/].map((pattern) =>
      expect.stringMatching(pattern),
    ),
  );
});

test.each([
  ['0.00020000', '0.0003'],
  [null, null],
])("adds a cost of %s to another upload's", async (cost, spent) => {
  const paid = (cost_usd) => ({
    model: 'small',
    total_usage: { requests: 2, input_tokens: 100, output_tokens: 10, searches: 0, cost_usd },
    saved: { merchants: 3, cost_usd: '0.01' },
  });
  const { data } = await written(await storeOf({ a: [], b: [] }, { a: paid('0.0001'), b: paid(cost) }));
  expect(data.cost).toMatchObject({ models: ['small'], requests: 4, tokens: 220, spent, saved: '0.02', remembered: 6 });
});
