import { CLOSENESS, correctionOf, indexWords, passageOf, readQuery, Vocabulary, wholeKey } from '..';

function vocabularyOf(text, lang = 'und') {
  const vocabulary = new Vocabulary();
  for (const word of indexWords(text)) vocabulary.add(word, lang);
  return vocabulary;
}

function finds(typed, lang, text, options = {}) {
  const vocabulary = vocabularyOf(text, lang);
  const query = readQuery(typed, vocabulary, options);
  const met = passageOf(text, query, vocabulary)?.clauses ?? [];
  return query.clauses.length > 0 && query.clauses.every(({ optional }, at) => optional || met.includes(at));
}

/** Each line is the text's language, the text, and the queries. The labels are model-made. */
const cases = (table) =>
  table
    .trim()
    .split('\n')
    .flatMap((line) => {
      const [lang, text, ...queries] = line.split('|').map((cell) => cell.trim());
      return queries.map((typed) => ({ typed, lang, text }));
    });
const wrong = (table, expected, options = {}) =>
  cases(table).filter(({ typed, lang, text }) => finds(typed, lang, text, options) !== expected);

describe('what a query finds', () => {
  it.each(
    Object.entries({
      Greek: `
        el | Γενικά Αρχεία του Κράτους | genika archeia | genika arxeia tou kratous | yenika arhia | genikon archeion | kratos | geni arx
        el | Θεσσαλονίκη | thessaloniki | 8essalonikh | thesaloniki | Thessalonike | thessalonikis | thessal
        el | Μπενάκη Ευρυτανίας Ναύπλιο Άγγελος | benaki | mpenakh | evrytania | eurytanias | nafplio | nauplion | angelos
        el | Ξάνθη Χανιά Ψυχικό Ηράκλειο Πειραιάς | xanthi | 3an8h | hania | chania | psychiko | heraklion | irakleio | pireas
        el | Ιστορικό Βιβλιοθήκη Κέρκυρας Ντίνος | historiko | vivliothiki | bibliotheke | kerkyra | dinos
        en | Benaki Museum, Thessaloniki | Μπενάκη | Θεσσαλονίκη | Θεσσαλ`,
      Cyrillic: `
        mk | Државен архив Штип Скопје Ѓорче Ќафа | drzaven | drzhaven | državen | shtip | štip | skopje | skopye | gjorche | kjafa
        uk | Львів Київ Харків Запоріжжя Кам’янець | lviv | L'viv | Lʹviv | kyiv | kiev | kharkiv | charkiw | zaporizhzhia | kamianets | Kam'yanets
        ru | Москва Российский государственный Щукин | moskva | moskwa | rossiyskiy | rossijskij | rossiiskii | rossiysky | gosudarstvennyy | gossoudarstvenny | shchukin | schtschukin
        ru | Чайковский Пушкин Ярославль Орёл | tchaikovsky | tschaikowski | czajkowski | pouchkine | yaroslavl | jaroslawl | oryol | orel
        uk | Державний архiв | державний архів
        ru | Горбачёв | gorbachov | gorbachev
        bg | Търново България София | tarnovo | turnovo | balgariya | bulgaria | sofia
        sr | Ђорђевић Љубљана Ниш | djordjevic | Đorđević | ljubljana | nis
        sr | Istorijski arhiv Beograda, Čačak, Đakovo | Историјски архив Београда | Београд | Чачак | chachak | djakovo
        ru | Государственный архив Львовской области | государственного архива`,
      'Georgian and Armenian': `
        ka | საქართველოს ეროვნული არქივი, თბილისი | sakartvelos erovnuli arkivi | saqartvelo | tbilisi | tbil
        ka | წყალტუბო ქუთაისი | ts'q'alt'ubo | tskaltubo | kutaisi
        hy | Հայաստանի ազգային արխիվ, Երևան, Գյումրի | hayastani azgayin arkhiv | hayastan | yerevan | erevan | gyumri
        en | Tbilisi Yerevan | თბილისი | Երևան`,
      inflections: `
        en | libraries of mining counties | library | mines | county
        fr | Archives départementales, journaux | départemental | journal
        es | Fundación histórica | fundaciones | históricos
        pt | Fundações municipais | fundação | municipal
        it | biblioteche storiche | biblioteca storica
        de | Kirchenbücher des Sächsischen Landes | kirchenbuch | sächsisches
        pl | Archiwum Państwowe w Krakowie | państwowego | kraków
        cs | Národní archiv v Praze | národního | praha
        mk | Државниот архив | државен | државна | drzaven
        uk | Державний архів Львова | державного | львів
        fi | Helsingin kaupunginarkisto | helsinki
        tr | Devlet Arşivleri Başkanlığı | arşivi | başkanlık
        und | parish registers, αρχείων | parishes | αρχεία`,
      'compounds and umlauts': `
        de | Universitätsarchiv Gießen | archiv giessen | universitaetsarchiv | universität archiv | archive | giessen archi
        de | Archiv der Stadt München | stadtarchiv muenchen | munchen
        de | Stadt- und Kreisarchiv | stadtarchiv
        de | Hauptstaatsarchiv | staatsarchiv | staatsarchive
        de | Muenchen Koeln | München | Köln
        da | Århus Rigsarkivet København | aarhus | arkiv | koebenhavn | kobenhavn
        da | Aalborg | Ålborg
        nl | Gemeentearchief | archief | archieven
        tr | İZMİR Diyarbakır | izmir | IZMIR | DİYARBAKIR`,
      'Arabic and Hebrew': `
        ar | دار الوثائق القومية بالقاهرة ١٩٥٢ | الوَثائِق | وثائق قومية | القاهره | قاهرة | قومي | 1952 | ۱۹۵۲
        ar | مكتبة الإسكندرية | المكتبة | اسكندرية | للمكتبات
        he | הארכיון הציוני בירושלים, צה״ל | אַרְכִיּוֹן | ירושלים | יְרוּשָׁלַיִם | צה"ל | צהל | ארכיונים`,
      'scripts without spaces': `
        ja | 東京都公文書館 アーカイブズ | 公文書 | 館 | 京 | 東京公文書館 | あーかいぶ | ｱｰｶｲﾌﾞｽﾞ | "公文書館"
        zh | 中国第一历史档案馆 | 历史档案 | 歷史檔案館
        ko | 국가기록원 | 기록원 | 국가 기록원 | 국가기록원의
        ko | 서울 기록원 | 서울기록원`,
      'acronyms and joined words': `
        el | Τα Γ.Α.Κ. Χίου | ΓΑΚ | GAK | g.a.k | Γ. Α. Κ. | γ α κ
        el | ΓΑΚ Χίου | Γ.Α.Κ. | G.A.K. chiou
        el | Γ.Α.Κ. Ν. Χίου | "ΓΑΚ"
        en | John Ronald Tolkien | J. R. Tolkien | j tolkien
        en | O'Brien papers, King's College, Hawaiʻi | obrien | kings college | hawaii | hawai'i
        fr | Archives d’outre-mer, Saint-Étienne | outremer | l'outre mer | st etienne
        en | Outremer, St Gallen, GB0041 | outre-mer | Sankt Gallen | saint gallen | gb 0041
        en | MS 1234 | ms1234`,
      'the word for archive': `
        uk | архів | archive | αρχείο | أرشيف | arquivo | 档案馆
        de | Stadtarchiv | archives | archivio | архив
        uk | Львів архів | lviv archi | lviv arqui
        hu | Országos Levéltár | archivo
        ja | 国立公文書館 | archives`,
      'phrases and stop words': `
        en | Hampshire Record Office | "record office" | „record office“ | «Record Office» hamp | 「record office」 | "office record | the office of records
        en | The Who | the`,
    }),
  )('%s', (_, table) => expect(wrong(table, true)).toEqual([]));

  it('leaves out what only looks alike', () => {
    const table = `
      en | Hampshire Record Office 1914 | "office record" | "hamp" | "records" | ha office | 19 office | hampshrie | shire
      en | Mars care shop | mary | cars | sop
      fr | Archives de Lyon | A.N. Lyon
      fr | Classe 1914e | 1914 classe
      ja | 京都 | 東京`;
    expect(wrong(table, false)).toEqual([]);
  });

  it('forgives typing errors only in longer words', () => {
    const near = `
      en | Hampshire Record Office | hampshrie | ampshire | hamphsier | recird | ofice | ahmpshire | hamsphi
      el | Θεσσαλονίκη | thessalonkii | thesalomiki | Θεσαλονικη
      en | library | lirbaries
      uk | архів | archvie`;
    expect(wrong(near, true, { lenient: true })).toEqual([]);
    expect(wrong('en | Kew record 1914 | kow | ricurd | 1915 | "recird"', false, { lenient: true })).toEqual(
      [],
    );
  });

  it('gives every word of a country’s name its marker, which nothing else finds', () => {
    const vocabulary = vocabularyOf('archives');
    const marker = vocabulary.add('@nz', 'und');
    const findCountry = (words) => (['newzealand', 'ニュージーランド'].includes(words) ? '@nz' : undefined);
    const closeness = (typed) =>
      readQuery(typed, vocabulary, { findCountry, lenient: true }).clauses.map(({ forms }) =>
        forms.get(marker),
      );
    expect(closeness('archives of New Zealand')).toEqual([
      undefined,
      undefined,
      CLOSENESS.related,
      CLOSENESS.related,
    ]);
    expect(new Set(closeness('ニュージーランド'))).toEqual(new Set([CLOSENESS.related]));
    expect(closeness('@nz')).toEqual([undefined]);
    expect(vocabulary.beginningWith('@')).toEqual([]);
  });

  it('does not split a known name after an article', () => {
    const vocabulary = vocabularyOf('Lille, l’Ille, L’Aquila', 'fr');
    const parts = (typed) => readQuery(typed, vocabulary).clauses[0].parts?.length;
    expect([parts('lille'), parts('laquila')]).toEqual([undefined, 2]);
  });

  it('takes a query for a whole name in another script', () => {
    const { wholes } = readQuery('genika arxeia', vocabularyOf('Γενικά Αρχεία', 'el'));
    expect(wholes).toEqual(['genikaarxeia', wholeKey('Γενικά Αρχεία')]);
  });

  it('finds a word that arrived after the same query was read', () => {
    const vocabulary = vocabularyOf('lyon');
    expect(readQuery('lviv', vocabulary).clauses[0].forms.size).toBe(0);
    const id = vocabulary.add('львів', 'uk');
    expect([...readQuery('lviv', vocabulary).clauses[0].forms]).toEqual([[id, CLOSENESS.spelling]]);
  });

  it('keeps the commonest words of a short beginning, and thousands of arrivals in order', () => {
    const vocabulary = new Vocabulary();
    const words = Array.from({ length: 5000 }, (_, index) => `k${((index * 7919) % 5003).toString(26)}`);
    for (const word of words) vocabulary.add(word, 'en');
    for (let use = 0; use < 9; use++) vocabulary.add('kzz', 'en');
    expect(vocabulary.beginningWith('k').map((id) => vocabulary.wordOf(id))).toEqual(
      [...words, 'kzz'].sort(),
    );
    const [{ forms }] = readQuery('k', vocabulary).clauses;
    expect([forms.size, forms.has(vocabulary.idOf('kzz'))]).toEqual([1000, true]);
  });
});

describe('passages and corrections', () => {
  function marked(typed, text) {
    const vocabulary = vocabularyOf(text);
    const passage = passageOf(text, readQuery(typed, vocabulary), vocabulary);
    return passage?.marks.reduceRight(
      (shown, [start, end]) => `${shown.slice(0, start)}[${shown.slice(start, end)}]${shown.slice(end)}`,
      passage.text,
    );
  }

  it.each([
    ['gak chiou', 'Τα Γ.Α.Κ. Χίου', 'Τα [Γ.Α.Κ]. [Χίου]'],
    ['ecole', 'L’e\u0301cole', 'L’[e\u0301cole]'],
    ['وثائق', 'دار الوَثائِق', 'دار [الوَثائِق]'],
    ['公文書', '国立公文書館', '国立[公文書]館'],
    ['立', '国立公文書館', '国[立]公文書館'],
    ['ガイド', '旧ｶﾞｲﾄﾞ集', '旧[ｶﾞｲﾄﾞ]集'],
    ['stadtarchiv', 'Archiv der Stadt', '[Archiv] der [Stadt]'],
    ['bank of england', 'Minutes of the Bank of England', 'Minutes of the [Bank] [of] [England]'],
    ['"record office"', 'Office of the Record Office', 'Office of the [Record] [Office]'],
    ['bank of england', 'Isle of Man', undefined],
  ])('marks %s in %s', (typed, text, expected) => expect(marked(typed, text)).toBe(expected));

  it('cuts a long text around the most words of the query', () => {
    const filler = 'lorem ipsum '.repeat(40);
    expect(marked('wool mill', `wool ${filler}a wool mill ${filler}`)).toMatch(
      /^…(lorem|ipsum) .{30,60} a \[wool\] \[mill\] .{70,110} (lorem|ipsum)…$/,
    );
  });

  it('corrects only the misspelt words', () => {
    const text = 'Hampshire Record Office';
    const vocabulary = vocabularyOf(text, 'en');
    const correct = (typed) =>
      correctionOf(readQuery(typed, vocabulary, { lenient: true }), [text], vocabulary);
    expect(correct('hampshrie records, ofice')).toBe('Hampshire records, Office');
    expect(correct('hamp record')).toBeUndefined();
  });

  it('reads and marks any characters at all', () => {
    const pieces = [
      ...'aeksh8 .\'"«»-@\\(ьαυשׁ״ال\u0301\u200d\u0000ｶﾞ文𠮷😀한ﷺ½İ',
      '\ud800',
      'archiv',
      'a'.repeat(60),
    ];
    let seed = 6;
    const random = (below) => (seed = (seed * 48271) % 2147483647) % below;
    const scrawl = (most) =>
      Array.from({ length: random(most) }, () => pieces[random(pieces.length)]).join('');
    let passages = 0;
    for (let round = 0; round < 300; round++) {
      const text = scrawl(300).toWellFormed();
      const vocabulary = vocabularyOf(text);
      const query = readQuery(scrawl(40), vocabulary, { lenient: round % 2 === 0 });
      correctionOf(query, [text], vocabulary);
      const passage = passageOf(text, query, vocabulary);
      if (!passage) continue;
      passages++;
      const cuts = [0, ...passage.marks.flat(), passage.text.length];
      expect(passage.marks.length).toBeGreaterThan(0);
      expect(cuts).toEqual(cuts.toSorted((one, other) => one - other));
      expect(cuts.every((cut) => passage.text.slice(0, cut).isWellFormed())).toBe(true);
    }
    expect(passages).toBeGreaterThan(100);
  });
});
