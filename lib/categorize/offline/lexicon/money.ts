import type { LexiconSection } from './section.ts';

export const MONEY: LexiconSection = {
  'income.salary': {
    sure: `direct-deposit direct-dep pay reg-pay net-pay bonus earnings stipend bezüge entgeltabrechnung besoldung
      paie paye rémunération remuneração vencimento ordenado proventos emolumenti competenze retribuzione haberes lön
      lønn løn palkka mzda výplata fizetés dfas аванс 賞与 奖金 상여`,
    likely: 'bank-giro-credit bgc bacs ppd employer commission expenses reimbursement reimb',
  },
  'income.business': {
    sure: `payout payouts merchant-settlement merch-dep bankcard-deposit card-settlement royalty royalties adsense
      honorar honoraires honorarios freelance`,
    likely: 'invoice inv rechnung facture factura fattura factuur faktura settlement sales client customer',
    names: 'sumup zettle shopify upwork fiverr gumroad worldpay elavon moneris adyen',
    namesakes: 'stripe square tyro',
  },
  'income.interest': {
    decisive: `dividend dividende dividendo dividendi interest-paid interest-earned interest-payment credit-interest
      gross-interest net-interest habenzinsen zinsgutschrift intérêts-créditeurs дивиденды 配当`,
    sure: `int div intrst int-pd distribution coupon ausschüttung ertrag rendimento rendimentos rendimiento utdelning
      utbytte odsetki kapitalizacja капитализация 结息`,
  },
  'income.benefits': {
    decisive: `tax-refund tax-ref tax-credit tax-rebate child-benefit universal-credit state-pension social-security
      soc-sec ssa-treas irs-treas va-benefit kindergeld elterngeld arbeitslosengeld steuererstattung kinderbijslag`,
    sure: `centrelink winz msd ssi ssa gst-credit canada-child canada-fed canada-pro pension annuity benefit
      unemployment jobseeker allowance grant scholarship bursary winter-fuel child-support treas familienkasse rente
      rentenversicherung bundesagentur jobcenter bafög wohngeld bürgergeld caf pôle-emploi france-travail cpam carsat
      agirc arrco retraite allocation allocations sepe prestación pensión jubilación subsidio beca inps pensione
      assegno-unico inss aposentadoria bolsa-família fgts uwv svb toeslag toeslagen zorgtoeslag pensioen
      försäkringskassan barnbidrag pensionsmyndigheten csn kela udbetaling-danmark emerytura świadczenie důchod пенсия
      пособие стипендия 年金 児童手当 연금 pip-payment attendance-allowance carers-allowance housing-benefit pension-credit
      jsa ui-benefit edd-ui ssdi opm-annuity ei-canada trillium carbon-rebate family-tax-benefit medicare-benefit
      mcare working-for-families social-welfare`,
  },
  'income.rental': {
    sure: 'tenant lodger mieteinnahme',
  },
  'income.rewards': {
    decisive: 'cashback cash-reward statement-credit reward-redemption points-redemption кэшбэк кешбэк 返现',
    sure: 'reward redemption loyalty referral prämie switch-incentive prize premium-bond-prize',
    names: 'topcashback quidco rakuten ibotta shopback swagbucks',
  },
  transfers: {
    likely: `transfer xfer tfr trf trsf trnsfr funds-transfer wire virement virt vir transferencia transf überweisung
      bonifico overboeking overschrijving överföring overføring overførsel tilisiirto przelew převod átutalás havale
      μεταφορά перевод переказ 转账 轉帳 振込 送金 이체 송금 neft imps rtgs spei ted wire-transfer`,
    faint: 'faster-payment standing-order dauerauftrag fpo fpi',
    banks: 'bank banco banque banca bancorp sparkasse volksbank raiffeisenbank caisse',
  },
  'transfers.internal': {
    decisive: `internal-transfer own-account between-accounts overdraft-transfer overdraft-protection
      currency-exchange exchanged-to exchanged-from umbuchung eigenübertrag virement-interne compte-à-compte giroconto
      ricarica-carta ricarica-da-conto recarga-tarjeta-prepago eigen-rekening przelew-własny между-счетами между-своими`,
    sure: `transfer-checking transfer-chk transfer-chequing transfer-account transfer-acct transfer-share
      from-checking to-checking online-banking-transfer online-transfer account-transfer joint-account current-account
      linked-account bureau-de-change foreign-currency traspaso übertrag kontoübertrag add-money balance-transfer
      sweep opening-balance starting-balance пополнение 余额宝`,
    usual: 'checking chequing',
    likely: 'top-up forex cambio wallet チャージ 充值',
    names: 'revolut transferwise monzo n26 bunq travelex ofx currencyfair payoneer skrill paysafe',
    namesakes: 'wise starling chime',
  },
  'transfers.card_payment': {
    decisive: `payment-thank-you thank-you-payment payment-received-thank pymt-thank-you paiement-merci
      credit-card-payment credit-card-pmt credit-card-bill credit-crd crd-autopay card-autopay cc-payment crcardpmt
      card-repayment kreditkartenabrechnung pagamento-de-fatura pagamento-fatura pago-tarjeta-de-crédito
      liquidación-tarjeta 信用卡还款`,
    sure: `payment-to-card chase-card-ending credit-card crd-pmt crd-epay card-services cardmember-serv chase-card
      citi-card citi-autopay discover-e-payment amex-epayment gsbank store-card kreditkarte relevé-carte
      payment-to-crd card-payment-received cardmember chase-epay discover-payment bk-of-amer-visa bk-of-amer-mc
      wf-credit-card syncb amz-storecrd target-card-srvc cc-pmt visa-payment mastercard-payment mc-payment cc-autopay`,
    likely: 'thank-you payment-received',
    names: `amex american-express barclaycard capital-one synchrony comenity mbna newday vanquis credit-one
      diners-club cred swisscard viseca cornercard advanzia international-card-services`,
    namesakes: 'discover',
  },
  'transfers.savings': {
    decisive: `save-the-change keep-the-change round-up roundups transfer-savings transfer-sav transfer-saver
      to-savings from-savings save-as-you-go`,
    sure: `savings saver isa ira tfsa rrsp resp sipp superannuation kiwisaver brokerage securities investment
      invest mutual-fund index-fund term-deposit fixed-deposit recurring-deposit money-market premium-bonds
      treasury-direct ns&i stockbrokers asset-management wealth crypto bitcoin ppf elss sparplan sparkonto sparen
      tagesgeld festgeld wertpapier wertpapiere bausparkasse bausparen épargne livret assurance-vie ahorro inversión
      inversiones fondo-de-inversión poupança investimento aplicação resgate tesouro-direto cdb risparmio titoli
      spaarrekening beleggen sparande sparekonto säästö lokata oszczędności spoření вклад накопительный брокер
      инвестиции 理财 基金 证券 証券 積立 定期預金 적금 증권 401k 403b 529-plan hsa regular-saver easy-saver instant-saver esaver
      isa-transfer help-to-buy lifetime-isa goalsaver netbank-saver gic cash-isa unit-trust fonds sparbuch sparrate
      vermögenswirksame plan-épargne plan-de-pensiones previdência pensioensparen investing`,
    likely: 'saving save pot vault pension retirement fund funds shares stocks bonds etf sip',
    faint: 'capital',
    names: `fid-bkg charles-schwab etrade td-ameritrade robinhood webull wealthfront m1-finance morgan-stanley
      edward-jones t-rowe-price tiaa blackrock invesco voya fundrise interactive-brokers ibkr wealthsimple questrade
      qtrade hargreaves-lansdown aj-bell interactive-investor moneybox moneyfarm freetrade trading-212 etoro plus500
      cmc-markets ig-markets pensionbee nest-pensions commsec raiz selfwealth australiansuper hostplus sharesies
      investnow zerodha groww upstox kuvera angel-one trade-republic scalable-capital flatex degiro union-investment
      deka dws boursorama yomoni indexa myinvestor avanza nordnet swissquote xtb xp-investimentos nuinvest coinbase
      kraken binance bitstamp bitpanda bitvavo coinspot luno wazirx computershare ally-bank sofi-money public-com
      tastytrade tradestation apex-clearing ameriprise raymond-james lpl-financial american-funds franklin-templeton
      nuveen healthequity charles-stanley st-james-place fundsmith wealthify crowdcube seedrs funding-circle
      ratesetter mintos bondora aware-super rest-super unisuper cbus hesta pearler simplicity-funds kernel-wealth
      smallcase paytm-money icici-direct sbi-mutual bse-limited nse-clearing indian-clearing consorsbank ebase linxea
      fortuneo clear-corretora gbm cetes bitso fintual crypto-com`,
    namesakes: 'fidelity stash merrill empower marcus nutmeg plum chip spaceship hatch saxo gemini',
  },
  'transfers.people': {
    sure: `zelle venmo cash-app apple-cash e-transfer etrnsfr quickpay bizum tikkie betaalverzoek paylib wero
      western-union moneygram remitly worldremit xoom ria-money remittance splitwise pocket-money taschengeld 红包`,
    likely: 'swish vipps mobilepay payid osko paynow mb-way nequi yape p2p сбп',
    faint: 'pix upi twint',
  },
  'transfers.cash': {
    decisive: 'cash-withdrawal cash-deposit',
    sure: `cash-advance counter-credit counter-withdrawal teller branch-deposit mobile-deposit remote-deposit edeposit
      check-deposit check-paid cheque chq bargeld bareinzahlung barauszahlung scheck remise-chèque espèces efectivo
      contanti assegno kontantuttag gotówka наличные 現金 现金 cash-dep branch-withdrawal counter-deposit post-office-cash
      paid-in cheque-deposit cheque-paid`,
    usual: 'check',
    likely: 'cash einzahlung auszahlung versement versamento 入金 出金 입금 출금',
    faint: 'deposit withdrawal',
  },
  'loans.mortgage': {
    decisive: `mortgage home-loan hypothek hypotheek hipoteca baufinanzierung prêt-immobilier bolån boliglån ипотека
      住宅ローン 房贷`,
    sure: `mtg mtge mort heloc home-equity escrow home-lending loan-servicing mutuo hypothèque asuntolaina hypotéka
      realkredit`,
    likely: 'building-society b-soc bldg-soc bldg-society',
    names: `nationstar pennymac loandepot quicken-loans newrez shellpoint lakeview-loan loancare cenlar caliber-home
      first-national mcap kensington-mortgages pepper-money rocket-mortgage freedom-mortgage guild-mortgage
      united-wholesale flagstar roundpoint phh-mortgage select-portfolio dovenmuehle amerihome crosscountry-mortgage
      halifax-mortgage accord-mortgages birmingham-midshires the-mortgage-works precise-mortgages athena-home firstmac
      resimac lic-housing pnb-housing crédit-foncier schwäbisch-hall wüstenrot obvion florius`,
    namesakes: 'carrington',
  },
  'loans.vehicle': {
    decisive: 'auto-loan car-loan auto-finance car-finance motor-finance vehicle-finance autokredit',
    sure: `motor-credit toyota-financial honda-finance gm-financial nissan-finance hyundai-finance kia-finance
      vw-financial volkswagen-financial mercedes-benz-financial chrysler-capital auto-lease honda-pmt toyota-ach
      ford-motor-cr vw-credit bmwfs gm-fin nissan-motor-acceptance hyundai-motor-finance kia-motors-finance
      subaru-motors-finance mazda-financial tesla-finance ally-paymt ally-auto capital-one-auto chase-auto carmax-auto
      td-auto auto-pymt vehicle-loan car-payment`,
    likely: 'leasing',
    names: `santander-consumer credit-acceptance westlake-financial black-horse moneybarn motonovo leaseplan arval
      ayvens`,
  },
  'loans.student': {
    decisive: 'student-loan studienkredit studielening prêt-étudiant 奨学金',
    sure: 'dept-education dept-of-ed nslsc osap studylink',
    names: 'navient nelnet mohela aidvantage sallie-mae fedloan edfinancial',
    namesakes: 'earnest',
  },
  'loans.personal': {
    sure: `loan lending lender line-of-credit instalment installment emi payday hire-purchase darlehen ratenkredit
      tilgung kreditrate prêt échéance-prêt préstamo amortización empréstimo financiamento prestito finanziamento
      lening aflossing amortering laina pożyczka spłata-kredytu rata-kredytu úvěr půjčka törlesztés кредит кредита
      займ ローン 贷款 还款 花呗 대출 ln-pmt ln-pymt loan-pmt consumer-finance debt-management debt-collection collections-agency`,
    likely: 'finance financing repayment kredit lån financiera financeira pawn pawnbroker',
    faint: 'financial credit acceptance',
    names: `klarna afterpay clearpay sezzle zip-pay zip-money laybuy humm sofi avant best-egg lightstream zopa novuna
      fairstone easyfinancial harmoney bajaj-finance bajaj-finserv cofidis cetelem sofinco oney younited findomestic
      agos auxmoney easycredit creditplus riverty scalapay lendingpoint oportun mariner-finance happy-money
      achieve-loans creation-finance v12-finance ikano-bank hitachi-capital lendable moneyme wisr plenti nimble-loans
      tata-capital home-credit kreditbee moneyview muthoot targobank teambank consors-finanz franfinance floa
      compass-banca creditas kueski resurs-bank svea cabot-financial pra-group`,
    namesakes: 'affirm latitude prosper upstart',
  },
  'fees.bank': {
    decisive: `overdraft-fee overdraft-charge od-fee nsf-fee insufficient-funds returned-item late-fee
      late-payment-fee monthly-maintenance maintenance-fee monthly-service-fee monthly-account-fee account-fee
      account-keeping annual-fee card-fee atm-fee cash-machine-fee wire-fee transfer-fee cash-advance-fee overlimit
      bank-charge bank-fee statement-fee paper-statement stop-payment dishonour unpaid-item kontoführung
      kontoführungsgebühr kontoführungsentgelt entgeltabschluss frais-bancaires tenue-de-compte cotisation-carte
      commission-intervention comisión-mantenimiento tarifa-bancária pacote-de-serviços imposta-di-bollo canone-conto`,
    sure: `service-charge service-fee monthly-fee plan-fee transaction-fee overdraft nsf arranged-od unarranged
      sms-charges kartengebühr rechnungsabschluss comisión comisiones commissioni anuidade tarifa prowizja poplatek
      комиссия 手数料 手续费 年会費 수수료 palvelumaksu årsavgift account-charges monthly-account-charge maintenance-charge
      min-balance minimum-balance low-balance below-balance excess-withdrawal unpaid-fee returned-payment-fee
      returned-check commission-charge card-replacement check-order checkbook cheque-book analysis-charge service-chg
      svc-chg svc-fee mthly-fee annual-charges debit-card-fee`,
    likely: 'fee charges chg gebühr gebühren entgelt abschluss frais kosten avgift gebyr opłata spese cotisation',
  },
  'fees.interest': {
    decisive: `interest-charge interest-charged finance-charge purchase-interest debit-interest overdraft-interest
      sollzinsen dispozinsen intérêts-débiteurs agios`,
    sure: `interest zinsen intérêts intereses interessi juros ränta renter korko úrok проценты 利息 이자 od-int
      overdraft-int int-charge int-chg debit-int interest-debit`,
  },
  'fees.foreign': {
    decisive: `foreign-transaction foreign-fee foreign-exchange-fee foreign-currency-fee non-sterling non-stg non-gbp
      fx-fee international-transaction-fee intl-transaction-fee international-fee overseas-fee overseas-transaction
      currency-conversion conversion-fee cross-border-fee exchange-rate-adjustment auslandseinsatz
      auslandseinsatzentgelt fremdwährungsgebühr iof`,
  },
  insurance: {
    decisive: 'insurance versicherung verzekering försäkring forsikring ubezpieczenie страхование 保険 保险 보험',
    sure: `ins insur insurer insure assurance assurances underwriters underwriting indemnity casualty versicherungen
      vers seguro seguros seguradora aseguradora assicurazione assicurazioni polizza verzekeringen vakuutus pojišťovna
      pojištění biztosító asigurări sigorta asuransi ασφαλιστική страховая 損保`,
    likely: `mutual premium prem policy warranty cover prévoyance póliza insurances brokers broker assur reinsurance
      friendly-society provident`,
    names: `state-farm allstate liberty-mutual farmers-ins the-hartford chubb aig amica erie-insurance safeco assurant
      asurion hiscox aviva axa allianz zurich generali direct-line more-than lv rsa ageas nfu-mutual domestic-general
      belairdirect co-operators wawanesa qbe suncorp youi budget-direct ami fbd huk-coburg debeka devk signal-iduna
      gothaer hdi maif macif maaf matmut groupama gmf pacifica mapfre línea-directa mutua-madrileña unipol
      centraal-beheer interpolis nationale-nederlanden univé folksam trygg-hansa gjensidige tryg pzu warta mobiliar
      helvetia baloise porto-seguro icici-lombard policybazaar acko usaa-insurance nationwide-ins american-family
      mercury-ins kemper national-general root-insurance auto-owners cincinnati-ins mutual-of-omaha lincoln-financial
      unum guardian-life principal-life colonial-penn globe-life pacific-life trupanion healthy-paws petplan manypets
      animal-friends sheilas-wheels swinton budget-insurance policy-expert simply-business premium-credit
      close-premium beagle-street economical-insurance desjardins-assurances ia-financial cgu aa-insurance
      tower-insurance hdfc-ergo hdfc-life sbi-life max-life bajaj-allianz tata-aig niva-bupa cosmosdirekt hannoversche
      provinzial lvm arag vhv württembergische uniqa wiener-städtische mma-iard alan-assurance ocaso santalucía caser
      pelayo fidelidade tranquilidade reale-mutua genertel ohra fbto inshared ethias ag-insurance länsförsäkringar
      storebrand topdanmark lähitapiola sulamérica gnp qualitas tokio-marine sompo ping-an great-eastern old-mutual
      sanlam outsurance`,
    namesakes: 'travelers churchill saga intact sonnet ergo',
  },
  'insurance.health': {
    decisive: 'health-insurance dental-insurance krankenversicherung krankenkasse zorgverzekering',
    sure: 'health-plan health-fund blue-cross blue-shield bcbs medicare mutuelle plano-de-saúde ersatzkasse',
    names: `aetna cigna humana delta-dental oscar-health ambetter aflac bupa simplyhealth denplan medibank hcf ahm
      southern-cross vhi laya aok barmer dak techniker sanitas adeslas asisa helsana swica zilveren-kruis vgz menzis
      unimed amil hapvida star-health`,
    namesakes: 'anthem vitality nib',
  },
  'insurance.vehicle': {
    decisive: 'car-insurance auto-insurance motor-insurance kfz-versicherung осаго каско',
    sure: 'breakdown-cover roadside-assistance aa-membership',
    names: 'geico esurance hastings-direct esure green-flag rac aaa caa icbc racv racq adac öamtc anwb',
    namesakes: 'progressive admiral',
  },
  'insurance.home': {
    decisive: 'home-insurance renters-insurance contents-insurance hausratversicherung',
    sure: 'haftpflicht hausrat',
    names: 'homeserve american-home-shield',
    namesakes: 'lemonade hippo',
  },
  'insurance.life': {
    decisive: 'life-insurance life-assurance life-ins lebensversicherung 生命保険',
    sure: 'income-protection term-life 生命',
    names: `metlife new-york-life northwestern-mutual primerica transamerica john-hancock manulife canada-life
      legal-general royal-london scottish-widows standard-life aegon irish-life swiss-life aia`,
    namesakes: 'prudential',
  },
  'government.taxes': {
    decisive: `council-tax income-tax property-tax sales-tax corporation-tax self-assessment usataxpymt estimated-tax
      tax-pymt`,
    sure: `irs hmrc ird inland-revenue internal-revenue canada-revenue revenue-agency revenue-commissioners
      revenu-québec dept-of-revenue department-of-revenue franchise-tax tax-collector tax-office taxation us-treasury
      eftps national-insurance council-rates land-tax stamp-duty cbdt finanzamt finanzkasse bundeskasse steuer steuern
      grundsteuer steuerverwaltung hauptzollamt dgfip impôt impôts trésor-public taxe-foncière urssaf
      finances-publiques aeat agencia-tributaria hacienda-pública impuesto impuestos tributos seguridad-social tgss
      afip sunat predial imposto iptu ipva darf receita-federal autoridade-tributária segurança-social agenzia-entrate
      agenzia-delle-entrate imposte belastingdienst belasting belastingen skatteverket skatteetaten skattestyrelsen
      verohallinto urząd-skarbowy podatek zus finanční-úřad vergi pajak налог фнс 税金 国税 住民税 税务 국세 지방세 business-rates
      non-domestic-rates paye-tax vat-payment vat-return state-tax county-tax city-tax tax-commission dept-revenue
      dept-taxation comptroller-tax rates-payment local-property-tax advance-tax tds-payment kapitalertragsteuer
      solidaritätszuschlag kfz-steuer`,
    likely: 'tax taxes vat gst revenue treasurer treasury skatt council borough customs',
  },
  'government.services': {
    sure: `dmv bmv dvla dvsa motor-vehicles vehicle-registration vehicle-tax drivers-license driving-licence passport
      passport-office uscis immigration home-office ukvi embassy consulate ministry government govt gov gouv gob
      gov-uk secretary-of-state county-clerk clerk-of-court courthouse municipal-court district-court superior-court
      magistrates court-services tribunal land-registry land-titles companies-house registrar vital-records
      vital-statistics receiver-general penalty-charge parking-fine parking-ticket traffic-fine police sheriff
      municipality city-of town-of county-of township-of village-of state-of province-of region-of commonwealth-of
      city-council county-council borough-council district-council shire-council city-hall town-hall department-of
      dept-of service-canada service-ontario service-nsw service-bc vicroads nzta saaq asic patent-office uspto
      stadtkasse stadtverwaltung landratsamt bürgeramt gemeinde landeskasse bußgeld rundfunkbeitrag beitragsservice
      serafe mairie préfecture amende antai ministère ayuntamiento municipalidad municipio ministerio gobierno dgt
      multa prefeitura detran câmara-municipal comune-di pagopa ministero gemeente cjib rdw kommun kommune
      transportstyrelsen urząd belediyesi госуслуги штраф гибдд 市役所 区役所 구청`,
    likely: `county municipal permit licence license licensing registry court courts fines citation federal provincial
      public-works fire-dept regulatory ville-de stadt govern legislature parliament senate prefecture province
      provincia secretary clerk recorder assessor comptroller bylaw licences permits enforcement corrections justice
      judiciary probate coroner elections census statistics regulator inspectorate fire-department public-safety
      public-health-dept state-board`,
    faint: 'state dept department authority commission bureau board',
  },
  'giving.charity': {
    sure: `charity charities charitable donation donate fundraising fundraiser red-cross red-crescent united-way
      food-bank humane-society cancer-research cancer-society heart-foundation relief-fund hospice amnesty unicef
      unhcr oxfam greenpeace wwf save-the-children world-vision doctors-without-borders médecins-sans-frontières
      habitat-for-humanity caritas aclu spca aspca rspca rspb rnli nspcc wikimedia wikipedia spende spenden
      rotes-kreuz croix-rouge cruz-roja croce-rossa rode-kruis röda-korset donación donativo doação donazione donatie
      onlus darowizna благотворительный пожертвование 寄付 募金 捐款 기부`,
    usual: 'fdn fndn nonprofit',
    likely: `giving appeal volunteers rotary kiwanis fondation fundación fundação fondazione stiftung fundacja
      charitable-trust found benevolent philanthropy humanitarian orphanage homeless hunger refugee refugees veterans
      cancer alzheimer alzheimers diabetes autism leukemia lions-club legion scouts guides youth advocacy coalition
      conservancy foundation`,
    faint: 'trust aid relief rescue friends-of community mission stichting',
    names: `gofundme justgiving givewell globalgiving canadahelps donorbox givebutter actblue winred kiva st-jude
      macmillan barnardos wateraid comic-relief betterplace helloasso leetchi ketto charities-aid caf-donate
      virgin-money-giving network-for-good classy-org every-org blackbaud feeding-america npr-donation pbs-donation
      sierra-club nature-conservancy marie-curie age-uk dogs-trust cats-protection guide-dogs woodland-trust
      christian-aid plan-international sos-kinderdorf misereor restos-du-coeur secours-populaire giveindia gofndme`,
    namesakes: 'shelter salvation-army',
  },
  'giving.religious': {
    sure: `parish diocese archdiocese synagogue mosque masjid gurdwara mandir tithe tithing tithely zakat ministries
      baptist-church methodist-church united-church catholic-church congregation islamic-centre islamic-center
      kirchengemeinde pfarrei paroisse parroquia paróquia parrocchia parafia iglesia igreja dízimo 教会 교회 catholic-ch`,
    usual: 'church baptist lutheran methodist presbyterian catholic',
    likely: 'chapel cathedral kirche église kerk anglican evangelical fellowship worship gospel',
    faint: 'temple',
  },
};
