import { TextCache, UNKNOWN } from '../../lib/categorize/text-cache.ts';

const numbered = (name, length) => Array.from({ length }, (_, n) => `${name} ${n}`);

function timesMade(cache, text) {
  let made = 0;
  for (let n = 0; n < 10; n++) cache.obtain(text, () => ++made);
  return made;
}

it.each(['SHOP', '', 'セブン-イレブン 🍙'])('makes the value of %j once', (text) => {
  expect(timesMade(new TextCache(), text)).toBe(1);
});

it('looks up many texts at once, and knows none that only resembles one', () => {
  const cache = new TextCache();
  cache.obtain('SHOP', () => 0);
  cache.obtain('CAFE', () => 5_000_000);
  expect(cache.getAll(['CAFE', 'SHOPS', 'SHOP', 'shop', ''])).toEqual([5_000_000, UNKNOWN, 0, UNKNOWN, UNKNOWN]);
});

it('tells apart two texts of one hash and length', () => {
  const cache = new TextCache();
  cache.obtain('declinate', () => 1);
  expect(cache.getAll(['macallums'])).toEqual([UNKNOWN]);
  expect(cache.obtain('macallums', () => 2)).toBe(2);
});

it.each([
  ['slots are shared', numbered('SHOP', 200_000)],
  ['it fills up and starts again', numbered('A LONG REMARK '.repeat(70), 4500)],
  ['texts are too long to keep', numbered('X'.repeat(70_000), 3)],
])("never gives another text's value, though %s", (_, texts) => {
  const cache = new TextCache();
  for (let round = 0; round < 2; round++)
    expect(texts.filter((text, n) => cache.obtain(text, () => n) !== n)).toEqual([]);
  expect(cache.getAll(texts).filter((value, n) => value !== n && value !== UNKNOWN)).toEqual([]);
});

it('still admits a text that recurs once it is well filled', () => {
  const cache = new TextCache();
  numbered('OTHER', 150_000).forEach((text, n) => cache.obtain(text, () => n));
  expect(timesMade(cache, 'SHOP')).toBe(2);
});
