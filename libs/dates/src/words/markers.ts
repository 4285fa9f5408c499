import type { Era, Kind, Part } from '../token';

export const MARKERS: Partial<Record<Kind, string[]>> = {
  centuryWord: [
    'centur(y|ies), cent, siècle(|s), s, ss, siglo(|s), sec(|c|olo|oli), século(|s), séc(s|ul)',
    'jh(|s|d|dt|dts), jahrh(|undert|underts|underte), eeuw(|en|s|se)',
    'αι, αιών(|α|ας|ες|ος|ων), век(|от|ови), в, (|ال)قرن(|ان|ين), (|ال)قرون, للقرن, ق',
  ],
  decadeWord: [
    'decade(|s), années, décennie, años, década(|s), anni, decennio, anos, jaren, jahrzehnt, δεκαετί(α|ας|ες), деценија(|та), (|ال)عقد',
  ],
  republicanWord: ['an, ans'],
  circa: [
    'c, ca, cca, circa, approx(|imate|imately), about, around, probabl(e|y|ement|emente), prob, possibly, perhaps, estimated',
    'vers, env(|iron), autour, hacia, aprox(|imada|imado|imadamente), alrededor, intorno, attorno, verso, probabil(e|mente)',
    'cerca, por volta, provavelmente, um, etwa, gegen, ungefähr, vermutlich, wohl, omstreeks, rond, ongeveer, vermoedelijk',
    'περ(|ί|ίπου), γύρω, πιθανώς, πιθανόν, околу, ок, приближно, веројатно, حوالي, نحو, تقريبا, قرابة, حدود',
  ],
  before: [
    'before, by, pre, prior to, ante, not after, no(|t) later than, avant, pas après, antérieur(|e|s|es) à, antes, anterior(|e|es|i) (a|al)',
    'prima (del|dell|di), vor, nicht nach, spätestens, voor, uiterlijk, πριν(| από), προ, пред, قبل',
  ],
  after: [
    'after, post, not before, no(|t) earlier than, après, pas avant, postérieur(|e|s|es) à, después, posterior(|e|es|i) (a|al)',
    'dopo, depois, após, nach, nicht vor, frühestens, na, μετά(| από), по, после, بعد',
  ],
  since: [
    'since, from, depuis, à partir, à compter, desde, dal(|l|la), a partire (da|dal), ab, seit, sinds, vanaf, sedert, από, од, منذ, من',
  ],
  until: [
    "to, until, till, through, up to, jusqu(|e|'à|'au|'en), hasta, fino(| a| al), sino al, até, bis, tot(| en met), t/m, έως, ως, μέχρι, до, إلى, حتى",
  ],
  to: ['a, au, al, all, alla, ao'],
  and: ['and, or, et, ou, y, e, ed, o, und, u, oder, en, και, и, или, و, أو'],
  orEarlier: [
    '(or|and) (earlier|before), ou avant, o antes, ou antes, o prima, oder früher, of eerder, ή νωρίτερα',
  ],
  ongoing: [
    "present, to date, to the present, now, today, ongoing, current, continuing, onward(|s), (or|and) (later|after), ff, nos jours, aujourd'hui",
    'ce jour, en cours, ou après, actualidad(|e), presente, hoy, la fecha, en adelante, (|ad )oggi, in poi, in corso, hoje, atualidade, em diante',
    'heute, laufend, lfd, gegenwart, oder später, heden, of later, σήμερα, και εξής, κ εξ, και μετά, денес, сега, наваму, الآن, اليوم, الحاضر',
  ],
  undated: [
    'undated, undate, no date, not dated, without date, n d, nd, date unknown, unknown date, unknown, s d, sd, s a, sine (die|dato|data|anno)',
    'sans date, non daté(|e|s|es), date inconnue, s f, sin fecha(|r), sin data, fecha desconocida, senza data, non datat(o|a|i|e), sem data, não datado',
    'o d, o dat, o j, ohne (datum|jahr), undatiert, z d, z j, zonder (datum|jaar), ongedateerd, niet gedateerd',
    'χ χ, χχ, α χ, χ η, αχρονολόγητ(ο|α|η|ος|ες), χωρίς (ημερομηνία|χρονολογία), б д, б г, без (датум|дата|година), недатиран(|о|а|и)',
    'د ت, (بدون|دون|بلا) تاريخ, غير مؤرخ(|ة)',
  ],
  bulk: [
    'bulk, predominant(|ly|e|es|emente), mainly, mostly, chiefly, primarily, surtout, principalement, essentiellement, majoritairement',
    'principalmente, mayoritariamente, sobre todo, predominio, prevalenza, prevalentemente, soprattutto, sobretudo, maioritariamente',
    'überwiegend, vorwiegend, hauptsächlich, schwerpunkt, voornamelijk, hoofdzakelijk, merendeel(|s), vooral, zwaartepunt',
    'κυρίως, главно, претежно, најмногу, معظمها, أغلبها, غالبيتها, غالبا',
  ],
  gap: [
    'gap(|s), missing, lacking, lacks, except, excluding, manque(|nt|s), sauf, lacun(e|es|a|as), falta(|n|m), laguna(|s), excepto, exceto, salvo',
    'manca(|no), tranne, lücke(|n), fehlt, fehlen, außer, hiaat, hiaten, ontbreekt, ontbreken, behalve',
    'λείπ(ει|ουν), κεν(ό|ά), εκτός, недостасува(|ат), недостига(|ат), освен, باستثناء, عدا, ينقص',
  ],
  label: [
    'ms(|s), add, no(|s), nr, n, num(|ber|éro|mer), inv(|nr), ref, cote, sign(|atur|atura), segnatura, cota, shelfmark, cod(|ex), acc(|ession), isbn, issn',
    'scale, échelle, escala, scala, maßstab, schaal, κλίμακα, размер, مقياس',
    'box, folder, file, item, reel, vol(|ume), p, pp, page, f, fol(|io), tome, carton, dossier, liasse, boîte, pièce, caja, legajo, leg, exp(|ediente), tomo',
    'busta, fasc(|icolo), caixa, maço, bd, band, karton, akte, mappe, doos, deel, αρ(|ιθ|ιθμ), φάκ(|ελος), κουτί, σελ, бр(|ој), кутија, رقم, ملف, صندوق',
  ],
  unit: [
    'items, pages, pp, leaves, folios, boxes, files, folders, volumes, vols, letters, photo(s|graphs|graphies), negatives, documents, records, copies, maps',
    'm, ml, cm, mm, km, kg, kb, mb, gb, ft, feet, linear, metres, meters, pièces, feuillets, articles, cartons, dossiers, lettres, exemplaires, francs',
    'páginas, hojas, cajas, legajos, documentos, expedientes, foto(s|grafías|grafie), metros, carte, pagine, buste, fascicoli, documenti, metri, folhas, caixas',
    "seiten, blatt, bl, stück, akten, bände, lfm, meter, stuk(s|ken), bladen, dozen, pagina's, foto's",
    'σελίδες, φύλλα, φάκελοι, έγγραφα, φωτογραφίες, τεκμήρια, страници, листа, листови, документи, кутии, фотографии, صفحة, ورقة, وثيقة, صورة',
  ],
  filler: [
    'the, of, in, on, de, du, d, le, la, l, les, del, dell, della, degli, dei, di, da, il, nel, el, los, do, dos, em, des, der, dem, den, im, am, vom, von, zum, van, het',
    'between, entre, tra, fra, zwischen, tussen, year(|s), année, año, anno, ano, jahr(|e|en), jaar, date(|s|d), dd, fl',
    'το, του, τον, της, τη, την, τα, στα, στο, στις, έτος, μεταξύ, на, во, г, год(|ина|ини), (|по)меѓу, في, سنة, عام, بين',
  ],
};

export const ERAS: [Era, string][] = [
  [
    'bce',
    'bc, bce, b c, b c e, av j c, avant j c, av jc, avant jésus christ, av n è, avant notre ère, a c, ac, a de c, a e c, antes de cristo, avanti cristo, v chr, vor chr(|istus), v u z, voor chr(|istus), π χ, πχ, п н е, пр н е, пр хр, пред (нашата|наша|новата) ера, ق م, قبل الميلاد',
  ],
  [
    'ce',
    'ad, ce, a d, c e, ap(|r|rès) j c, d c, dc, d de c, después de cristo, dopo cristo, n chr, nach chr(|istus), na chr(|istus), μ χ, μχ, н е, م, (|ال)ميلادي(|ة), للميلاد',
  ],
  ['hijri', 'هـ, (|ال)هجري(|ة), للهجرة, ah, a h, hijri, hégire, hégira, egira'],
];

export const MIDDLE: Part = [1 / 3, 2 / 3];

export const PARTS: [Part, string][] = [
  [
    [0, 1 / 3],
    'early, beginning, start, début(|s), principio(|s), comienzo(|s), inicio(|s), inizi(|o), primi, anfang, beginn, früh(e|en|es), begin, vroeg(|e), αρχ(ή|ές), почеток(|от), ран(|иот), أوائل, بداية, مطلع',
  ],
  [MIDDLE, 'mid, middle, milieu, mi, mediados, meados, mitte, midden, μέσα, средина(|та), منتصف, أواسط'],
  [
    [2 / 3, 1],
    'late, end, fin(|e|es|al|ales|ais), fim, ende, spät(e|en|es), eind(|e), laat, τέλ(η|ος|ους), крај(|от), доцн(и|иот), أواخر, نهاية',
  ],
];

export const FRACTIONS: [number, string][] = [
  [2, 'half, moitié, mitad, metà, metade, hälfte, helft, μισ(ό|ού), ήμισυ, половина, (|ال)نصف'],
  [3, 'tiers, tercio, terço, drittel, третина, الثلث'],
  [4, 'quarter, quart(|el), viertel, kwart, четвртина, الربع'],
];
