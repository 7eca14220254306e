import fc from 'fast-check';
import { withBlankNumbers } from '../../lib/merchants/descriptor.ts';
import { identifyMerchant } from '../../lib/merchants/merchant.ts';

const identify = (text) =>
  identifyMerchant({
    description: '',
    counterparty: null,
    memo: null,
    ...(typeof text === 'string' ? { description: text } : text),
  });
const keyOf = (text) => identify(text).key;

describe('keys', () => {
  // A change to an expected value here needs a new `KEY_FUNCTION.version`.
  test.each([
    ['harbour book', 'HARBOUR BOOKS', 'Harbour Books Ltd', 'HARBOUR BOOKS #0412', 'HARBOUR BOOK'],
    [
      'amazon',
      'AMZN Mktp US*2K4LM09P3',
      'Amazon.com*TQ81X22B1 Amzn.com/bill WA',
      'AMAZON.CO.UK*MB3 LUXEMBOURG',
      'WWW.AMAZON.DE',
    ],
    ['walmart', 'WAL-MART #2291', 'WM SUPERCENTER #88 TULSA OK', 'WAL MART STORE 12', 'Walmart.com 8009666546 AR'],
    ['7 eleven', '7-ELEVEN 33145', '7 ELEVEN #2 SYDNEY', '7ELEVEN'],
    ['att', 'AT&T*BILL PAYMENT 800-331-0500 TX', 'AT & T', 'ATT* BILL PAYMENT'],
    ['uber', 'UBER *TRIP HELP.UBER.COM', 'UBER   TRIP 7GH2K', 'Uber BV', 'PAYPAL *UBER 4029357733'],
    ['lyft', 'LYFT *RIDE SUN 5PM', 'LYFT   *2 RIDES 03-14'],
    ['airbnb', 'AIRBNB * HMQRSTUVWX', 'AIRBNB * HM4T9PZ2KD'],
    ['kroger fuel', 'KROGER FUEL #0412', 'KROGER #412 FUEL CTR', 'KROGER GAS'],
    [
      'mossy oak diner',
      'SQ *MOSSY OAK DINER',
      'TST* Mossy Oak Diner - Uptown',
      'PURCHASE AUTHORIZED ON 03/14 MOSSY OAK DINER SPRINGVILLE UT S386073 CARD 1234',
      'CHECKCARD 0314 MOSSY OAK DINER PALM SPRINGS CA 2469216',
      'CARD PAYMENT TO MOSSY OAK DINER,12.50 GBP, RATE 1.00/GBP ON 14-03-2026',
      'VISA DEBIT PURCHASE CARD 1234 MOSSY OAK DINER NEWTOWN NSW AUS',
      'POS 14MAR MOSSY OAK DINER 555-201-3344',
      'ATM CARD PURCHASE MOSSY OAK DINER',
      'BANK GIRO CREDIT REF MOSSY OAK DINER, 2201',
      'MOSSY OAK DINER          DUNEDIN      NZL',
    ],
    ['fernleigh landsc', 'FERNLEIGH LANDSCAPING SERVICES', 'FERNLEIGH LANDSCAPIN', 'FERNLEIGH LANDSCAP'],
    ['joes diner', "JOE'S DINER", 'JOE S DINER', 'Joe’s Diner', 'JOES DINER 2'],
    ['rk plumbi', 'R & K PLUMBING', 'R&K PLUMBING', 'R.K. PLUMBING', 'R   K PLUMBING'],
    ['backerei kranz', 'Bäckerei Kranz//Kassel/DE', 'KARTENZAHLUNG BÄCKEREI KRANZ 14.03.2026', 'Backerei Kranz GmbH'],
    ['boulangerie vidal', 'PAIEMENT PAR CARTE X1234 BOULANGERIE VIDAL PARIS 14/03', 'CB BOULANGERIE VIDAL 140326'],
    ['bar manolo', 'COMPRA TARJ. 5540XXXXXXXX1234 BAR MANOLO-MADRID', 'Pago en BAR MANOLO'],
    ['spotify', 'PAYPAL *SPOTIFY', 'PAYPAL INST XFER SPOTIFY WEB ID: PAYPALSI77', 'Spotify P2A9F3C1D0'],
    ['etsy', 'PAYPAL DES:INST XFER ID:ETSY INDN:JANE DOE CO ID:PAYPALSI77 WEB'],
    [
      'acme payroll',
      'ACME CORP DES:PAYROLL ID:123 INDN:JANE DOE CO ID:99 PPD',
      'ACME CORP PAYROLL PPD ID: 99',
      'ACME DIRECT DEP',
    ],
    [
      'john smith',
      'Zelle payment to John Smith JPM99a1b2c3',
      'ZELLE TO JOHN SMITH ON 03/14 REF # PP0A',
      'Zelle payment to John Smith for "rent"; Conf# x1',
      'TRANSFER TO MR JOHN SMITH',
      'FASTER PAYMENTS RECEIPT REF.March rent FROM JOHN SMITH',
    ],
    [
      'ramesh kumar',
      'UPI/DR/412345678901/RAMESH KUMAR/SBIN/9876543210@ybl/Pay',
      'UPI-RAMESH KUMAR-rk@okaxis-UTIB0000123-41234',
    ],
    ['j de vries', '/TRTP/SEPA OVERBOEKING/IBAN/NL91ABNA0417164300/BIC/ABNANL2A/NAME/J de Vries/REMI/huur'],
    ['cash withdrawal', 'ATM WITHDRAWAL 000123 03/14 12 MAIN ST', 'Bargeldauszahlung Kassel', 'RETRAIT DAB 14/03 LYON'],
    ['payment thank you', 'Payment Thank You-Mobile', 'AUTOMATIC PAYMENT - THANK YOU', 'PAYMENT RECEIVED - THANK YOU'],
    ['пятерочка', 'Оплата ПЯТЁРОЧКА 1234 Москва RUS', 'PYATEROCHKA 9921'],
    ['セブンイレブン', 'ｾﾌﾞﾝｲﾚﾌﾞﾝ 0312', 'セブンイレブン'],
    ['星巴克咖啡', '支付宝-星巴克咖啡', '消费 星巴克咖啡 20260314'],
    ['φουρνοσ νικου', 'ΦΟΥΡΝΟΣ ΝΙΚΟΥ 22', 'Φούρνος Νίκου'],
    ['مطعم الشام', 'مطعم الشام 1234', 'مَطعم الشام'],
    ['send e tfr', 'SEND E-TFR ***abc', 'SEND E-TFR ***Qz9'],
    ['finkenspiel', 'FINKENSPIEL SPRINGVILLE TX', 'FINKENSPIEL UK', 'Finkenspiel Ltd', 'www.finkenspiel.de'],
    ['tesco', 'TESCO STORES 2231 DBT CRD 1234', 'PARIS TESCO', '1234 14MAR26 C , TESCO , BRISTOL GB', '[PR]TESCO'],
    ['miete fernleigh', 'Dauerauftrag Miete Januar Fernleigh', 'Dauerauftrag Miete Oktober Fernleigh'],
    [
      'finkenspiel',
      'FINKENSPIEL 1234 SPRINGVILLE TX',
      'FINKENSPIEL #1234 SPRINGVILLE',
      'FINKENSPIEL ACH DEBIT JANE DOE',
    ],
    ['schmidt', 'POS PURCHASE SCHMIDT12 TULSA OK', 'SCHMIDT'],
    ['metro', 'METRO #125 SPRINGVILLE ON', 'METRO 0412'],
    ['unnamed', '', '   ', '12345678', '4111 1111 1111 1111', '***'],
  ])('%s', (key, ...descriptions) => {
    expect(descriptions.map(keyOf)).toEqual(descriptions.map(() => key));
  });

  test.each([
    ['UBER *TRIP', 'UBER *EATS'],
    ['COSTCO WHSE #0144', 'COSTCO GAS #0144'],
    ['TESCO STORES 2231', 'TESCO BANK', 'TESCO MOBILE', 'TESCO PAY AT PUMP 22', 'ATM TESCO STORES'],
    ['AMAZON.COM', 'AMAZON PRIME*2K4', 'Amazon Web Services', 'AMAZON PAYROLL'],
    ['PAYPAL *GREENFINCH', 'PAYPAL *GREENGROCER', 'PAYPAL'],
    ['GOOGLE *YouTube', 'GOOGLE *Duolingo', 'GOOGLE *ADS1234567'],
    ['ZELLE TO MARY ANN SMITH', 'ZELLE TO MARY ANN JONES', 'ZELLE TO MARY ANN'],
    ['ZELLE TO JOHN S', 'ZELLE TO JOHN T', 'ZELLE TO JACK LONDON', 'ZELLE TO JACK AUSTIN'],
    ['ZELLE FROM SMITH, MARY', 'ZELLE FROM SMITH, PAUL'],
    ['ZELLE TO TARIQ MARTIN', 'ZELLE TO TARIQ MARTINEZ'],
    ['Transfer to Lawson Reid', 'LAWSON 0221'],
    ['SANTA BARBARA ZOO', 'SANTA BARBARA DENTAL'],
    ['PLEASANT VALLEY DENTAL', 'PLEASANT VALLEY PIZZA'],
    ['CITY OF YORK', 'CITY OF LONDON', 'UNIVERSITY OF YORK'],
    ['AIR CANADA 01423', 'AIR INDIA 09822', 'AIR CHINA'],
    ['CARD FACTORY', 'FACTORY', 'DIRECT LINE', 'LINE'],
    ['STUDIO 54', 'STUDIO 9'],
    ['1234567 ONTARIO INC', '7654321 ONTARIO INC'],
    ['Malipo 14.03.2026 DUKA LA MAMA', 'Malipo 14.03.2026 KAHAWA BORA'],
    ['がっこう', 'かっこう'],
    ['CAPITAL ONE AUTO CARPAY', 'CAPITAL ONE CRCARDPMT'],
    ['AMAZON MKTPL*2K4', 'AMZ_STORECRD_PMT PAYMENT 604578'],
    ['MAIN STREET DENTAL', 'MAIN STREET BAGELS', 'MAIN STREET CHIROPRACTIC'],
    ['ROCKY MOUNTAIN POWER', 'ROCKY MOUNTAIN CHOCOLATE'],
    ['SUMMIT SERVICES', 'SUMMIT PRODUCTS', 'PRECISION SERVICES', 'PRECISION PRODUCTS'],
    ['US BANK HOME MTG', 'U.S. BANK LOAN PAYMENT', 'US BANK'],
    ['TARGET 00012345', 'TARGET PEST CONTROL', 'TARGET OPTICAL #12', 'TARGET CARD SRVC'],
    ['MICHAELS STORES 1234', 'MICHAELS PIZZA', 'MICHAELS UPHOLSTERY'],
    ['HYATT REGENCY', 'HYATT REGENCY F&B', 'HYATT REGENCY PARKI'],
    ['SAFEWAY #12', 'SAFEWAY STARBUCKS 12', 'SAFEWAY FUEL 12'],
    ['DD DOORDASH CHIPOTLE', 'DD *DOORDASH WALGREENS', 'DOORDASH*DASHPASS'],
    ['CAFE SOL-09/06', 'CAFE RIO-10/06'],
    ['AB12 MAIN', 'CD34 MAIN'],
    ['WALMART.COM', 'WALMART+ MEMBER 03/26', 'WALMART AUTO CARE CENTER'],
    ['THE HOME DEPOT #412', 'HOME DEPOT ONLINE PMT'],
  ])('%s is kept apart from its like', (...descriptions) => {
    expect(new Set(descriptions.map(keyOf)).size).toBe(descriptions.length);
  });

  test.each([
    [
      'the counterparty, not the reference',
      { counterparty: 'Stadtwerke Kassel GmbH', description: 'Abschlag März' },
      'stadtwerke kassel',
    ],
    [
      'the seller behind a processor',
      {
        counterparty: 'PayPal Europe S.a.r.l. et Cie S.C.A',
        description: 'PP.4821.PP . Finkenspiel GmbH, Ihr Einkauf bei Finkenspiel',
      },
      'finkenspiel',
    ],
    ['the seller behind a lender', { counterparty: 'Klarna Bank AB', description: 'Purchase at Zalando' }, 'zalando'],
    ['the processor, when no seller is named', { counterparty: 'Klarna Bank AB', description: '8841 2219' }, 'klarna'],
    [
      'the memo, when the description is a type',
      { description: 'POS PURCHASE', memo: 'HARBOUR BOOKS 0412' },
      'harbour book',
    ],
    [
      'the description, when the counterparty is an account',
      { counterparty: 'DE89370400440532013000', description: 'Harbour Books' },
      'harbour book',
    ],
    ['the memo, when the description is a vague type', { description: 'Miscellaneous Debit', memo: 'ZUMI' }, 'zumi'],
    ['the description, when the counterparty is blank', { counterparty: 'N/A', description: 'ZUMI' }, 'zumi'],
    ['the memo, when the type is cut short', { description: 'Debit Card Retail Purcha', memo: 'ZUMI' }, 'zumi'],
    ['the labelled name, not a labelled number', { description: 'Konto Empfang: 1234', memo: 'Payee: Zumi' }, 'zumi'],
    [
      'a name that the next label runs into',
      { description: 'Empfänger: Zumi HandelKto/IBAN: DE02 BLZ/BIC: X' },
      'zumi handel',
    ],
    ['the payee, not the title', { description: 'Title: March', memo: 'Recipient: Zumi Ltd' }, 'zumi'],
    ['the title, when nobody is named', { description: 'Title: Window cleaning', memo: 'Sale' }, 'window cleani'],
    ["the wallet, never its holder's name", { description: 'VENMO PAYMENT 260314 1023456789 JANE DOE' }, 'venmo'],
    ['the wallet, never its town', { description: 'CASH APP*CASH OUT San Francisco CA' }, 'cash app'],
    ['the type, when nothing else is there', { description: 'POS PURCHASE 0314', memo: '99120' }, 'pos purchase'],
  ])('come from %s', (_, row, key) => {
    expect(keyOf(row)).toBe(key);
  });
});

test.each([
  'Malipo 1234 NAME',
  'Lipa Bili 654321 NAME',
  'QX 14MAR NAME',
  'QXR/1234/NAME/MUMBAI',
  'DDA PURCHASE QP 12345678 NAME',
  'Fernleigh Mobile Payment NAME',
  'Einkauf QXB Visa Debit Card Nr. xxxx 1234, NAME',
  'Kortköp/uttag NAME',
  'CRD1234NAME',
  'DBT CRD 1423 03/14/26 DJXK2A NAME',
  'VIREMENT EN VOTRE FAVEUR NAME',
  'GROCERY PURCHASE NAME 4123*1234',
  'DIRECT DEPOSIT PAYROLL NAME 1234',
  'RTGS/UTIBR41234/NAME/ICIC',
  'Money received from 0712****34 NAME',
])('the wording of "%s" merges no merchants, and splits none', (wording) => {
  const keys = (text) =>
    ['STARBUCKS', 'MOSSY OAK DINER', 'FINKENSPIEL', 'VARNOCK TULLY'].map((name) => keyOf(text.replace('NAME', name)));
  expect(new Set(keys(wording)).size).toBe(4);
  expect(keys(wording.replace(/[1-4]/g, (digit) => String(5 - digit)).replace('41MAR', '02MAR'))).toEqual(
    keys(wording),
  );
});

test.each([
  ["SQ *JOE'S DINER #12 TULSA OK", "Joe's Diner"],
  ['MCDONALDS F1234', "McDonald's"],
  ['CITY OF YORK', 'City of York'],
  ['IKEA 0412', 'IKEA'],
  ['MOSSY OAK KITCHEN', 'Mossy Oak Kitchen'],
  ['NETFLIX.COM CREDIT CARD 1234', 'Netflix'],
  ['FERNLEIGH*AUTO PAY', 'Fernleigh'],
  ['HERTZ RENT-A-CAR', 'Hertz'],
  ['FERNLEIGH CREDIT CARD AUTOPAY', 'Fernleigh Credit Card'],
  ['R & K PLUMBING LTD', 'R & K Plumbing'],
  ['DIRECT DEBIT PAYMENT TO DIRECT LINE REF 123456, MANDATE NO 0012', 'Direct Line'],
  ['iRepair Fernleigh', 'iRepair Fernleigh'],
  ['CAFÉ MÜLLER 0042', 'Café Müller'],
  ['FOREIGN TRANSACTION FEE', 'Foreign Transaction Fee'],
])('%s is named %s, which gives the same key', (description, name) => {
  expect(identify(description).name).toBe(name);
  expect(keyOf(name)).toBe(keyOf(description));
});

test.each([
  ['Zelle payment to Oluwaseun Okafor', true],
  ['INTERAC e-Transfer To: Wendy Jones', true],
  ['Pix enviado - Maria da Silva - 123.456.789-00', true],
  ['MRS OKAFOR', true],
  ['ZELLE TO TARIQ OKAFOR PHONE PAYMENT FERNLEIGH STORE', true],
  ['J K OKAFOR', true],
  ['PAYPAL *JANEOKAFOR', true],
  ['Перевод Иван Петрович С.', true],
  ['王小明', true],
  [{ counterparty: 'Oluwaseun Okafor', description: 'thanks for dinner' }, true],
  [{ description: 'Faster payment', memo: 'Oluwaseun Okafor' }, true],
  ['MOSSY OAK DINER', false],
  ['Zelle payment to Fernleigh Roofing LLC', false],
  ["PAPA JOHN'S 221", false],
  [{ counterparty: 'Finkenspiel', description: 'FINKENSPIEL KASSEL DE' }, false],
])('whether %j may be a private person: %s', (text, personal) => {
  expect(identify(text).personal).toBe(personal);
});

describe('on any text', () => {
  const settings = { seed: 4, numRuns: 1500 };
  const piece = fc.oneof(
    fc.constantFrom(
      'PAYPAL',
      'SQ',
      'ZELLE',
      'TO',
      'CARD',
      'CAFE',
      'ATM',
      'FEE',
      'LTD',
      'A',
      'MR',
      'CA',
      '.COM',
      '&',
      'ü',
      '店',
      'XXXX',
    ),
    fc.stringMatching(/^[A-Z]{1,8}$/),
    fc.stringMatching(/^\d{1,16}$/),
    fc.string({ unit: 'grapheme', maxLength: 3 }),
  );
  const text = fc
    .array(fc.tuple(piece, fc.constantFrom(' ', ' ', '', '*', '-', '/', '.', '@', '   ')), { maxLength: 9 })
    .map((pieces) => pieces.flat().join(''));

  test('the key is short, trimmed and holds no long number', () => {
    fc.assert(
      fc.property(text, fc.option(text), (description, counterparty) => {
        const { key, name } = identify({ description, counterparty });
        expect(key).toMatch(/^\S(?:.{0,78}\S)?$/su);
        expect(key).not.toMatch(/\d{4}/);
        expect(name.trim()).not.toBe('');
        expect(key.isWellFormed() && name.isWellFormed()).toBe(true);
      }),
      settings,
    );
  });

  test('the digits of a long number make no difference', () => {
    const examples = [['PAYMENT 1234567 ONTARIO INC'], ['NEFT UTIB0000123 RAMESH']];
    fc.assert(
      fc.property(text, (one) => void expect(identify(withBlankNumbers(one))).toEqual(identify(one))),
      { ...settings, examples },
    );
    expect(withBlankNumbers('HARBOUR 12345678 2026')).toBe('HARBOUR 00000000 2026');
  });

  test.each(['a', '1', 'a.', 'a&', ' ', '*', 'PAYPAL ', 'é', '𠀀'])('a megabyte of %j gives a short key', (unit) => {
    expect(keyOf(`x${unit.repeat(1e6 / unit.length)}`)).toMatch(/^[^\p{Cs}]{1,80}$/u);
  });
});
