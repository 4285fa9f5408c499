export interface Language {
  tag: string;
  /** ISO 639-2, for EAD. */
  code: string;
  /** The share of the institutions, in percent. */
  weight: number;
  /** The earlier ones have more institutions. */
  countries: string[];
  /** For a language that is not written in Latin letters. */
  script?: RegExp;
  /** The most frequent words. The rest of the vocabulary is made of onsets, vowels and endings. */
  common: string[];
  onsets: string[];
  vowels: string[];
  endings: string[];
  /** One for each of `TYPES`. `@` stands for the town and `#` for a proper name. */
  names: string[];
  space: string;
}

export const TYPES = ['municipal', 'community', 'religious', 'university', 'business', 'regional'];

const split = (words: string): string[] => words.split(' ');

function language(
  [tag = '', code = '', ...countries]: string[],
  weight: number,
  [common = '', onsets = '', vowels = '', endings = '', names = '']: string[],
  script?: RegExp,
): Language {
  return {
    tag,
    code,
    countries,
    weight,
    script,
    common: split(common),
    onsets: split(onsets),
    vowels: split(vowels),
    endings: split(endings),
    names: names.split('|'),
    space: tag === 'ja' ? '' : ' ',
  };
}

export const LANGUAGES = [
  language(split('en eng US GB CA AU IN ZA NZ IE NG KE'), 27, [
    'the of and to in for with from on by letters papers records reports minutes photographs notes committee accounts school church council family estate plans war society railway hospital court',
    'b c d f g h l m n p r s t w br ch cl st th tr sh gr',
    'a e i o u ea oo ai',
    'n r t d ng ton er ers ed s ment ley',
    '@ City Archives|# Historical Society of @|Archives of the Parish of St #, @|# University Archives and Special Collections|# Company Archives|@ County Record Office',
  ]),
  language(split('fr fre FR BE SN'), 17, [
    'de la et des du le les à en pour correspondance registres rapports plans notes comptes travaux commune personnel conseil école église famille guerre procès société hôpital tribunal',
    'b c d f g j l m n p r s t v br ch cl pr tr gr',
    'a e i o ou é ai au',
    'n r t re tion ment eur eurs s lle ois',
    'Archives municipales de @|Fondation #, centre d’archives|Archives diocésaines de @|Archives de l’université # de @|Archives historiques de la société #|Archives départementales, site de @',
  ]),
  language(split('de ger DE AT CH'), 15, [
    'der und die des von in für mit zur über Akten Briefe Berichte Protokolle Rechnungen Gemeinde Schule Kirche Familie Verwaltung Pläne Krieg Verein Gericht Nachlass',
    'b d f g h k l m n r s t w z sch st br kr pf',
    'a e i o u ei au ü ö ä',
    'n r t ng ngen cht ner rg ndorf nakten ramt',
    'Stadtarchiv @|Archiv der #-Stiftung|Pfarrarchiv St. # @|Universitätsarchiv @|Unternehmensarchiv # GmbH|Kreisarchiv @',
  ]),
  language(split('es spa ES MX AR CO CL PE'), 10, [
    'de la y el en del los para por sobre cartas actas informes cuentas expediente planos escuela iglesia familia obras guerra sociedad hospital juzgado',
    'b c d f g j l m n p r s t v ll ch br tr',
    'a e i o u ia ue',
    's n l ción dor do dos ra ras z',
    'Archivo Municipal de @|Archivo de la Fundación #|Archivo Parroquial de San # de @|Archivo de la Universidad #|Archivo Histórico de la Compañía #|Archivo Histórico Provincial de @',
  ]),
  language(split('it ita IT'), 8, [
    'di e del della per in il la dei con lettere registri verbali atti carteggio conti scuola chiesa famiglia lavori guerra società ospedale tribunale',
    'b c d f g l m n p r s t v z br sc tr',
    'a e i o u io',
    'to ti ne ni zione re llo lli tà',
    'Archivio storico comunale di @|Archivio della Fondazione #|Archivio parrocchiale di San # in @|Archivio dell’Università #|Archivio storico della ditta #|Archivio di Stato di @',
  ]),
  language(split('pt por BR PT MZ'), 5, [
    'de e da do para em dos com cartas atas relatórios contas processo escola igreja família obras guerra sociedade',
    'b c d f g j l m n p r s t v lh nh br',
    'a e i o u ei',
    's m l ção ções dor do ra',
    'Arquivo Municipal de @|Arquivo da Fundação #|Arquivo Paroquial de São # de @|Arquivo da Universidade #|Arquivo Histórico da Companhia #|Arquivo Distrital de @',
  ]),
  language(
    split('ru rus RU'),
    5,
    [
      'и в о по на с для письма отчеты протоколы документы переписка приказы школы церкви семьи войны общества',
      'б в г д ж з к л м н п р с т ч ш ст пр',
      'а е и о у я',
      'в н ва ние ния ский ской ка ки',
      'Городской архив @|Архив фонда #|Епархиальный архив @|Архив университета имени #|Архив завода #|Государственный архив района @',
    ],
    /^[А-Я][а-яё -]+$/,
  ),
  language(
    split('el gre GR CY'),
    3,
    [
      'και του της των για με στο αλληλογραφία πρακτικά εκθέσεις έγγραφα σχολείο εκκλησία οικογένεια πόλεμος δήμος',
      'β γ δ θ κ λ μ ν π ρ σ τ φ χ στ μπ',
      'α ε ι ο η ου αι',
      'ς ν κός κή ση σεις της δης',
      'Δημοτικό Αρχείο @|Αρχείο Ιδρύματος #|Αρχείο Ιεράς Μητροπόλεως @|Ιστορικό Αρχείο Πανεπιστημίου #|Ιστορικό Αρχείο Εταιρείας #|Γενικά Αρχεία του Κράτους, Τμήμα @',
    ],
    /^\p{Script=Greek}+$/u,
  ),
  language(
    split('ja jpn JP'),
    3,
    [
      'の と に 文書 記録 書簡 報告 写真 学校 会議 家 台帳',
      '山 川 田 本 中 大 小 村 野 松 高 石 井 原 北 東 西 南 長 金',
      '政 業 地 務 事 水 道 工 商 農 林 教',
      '帳 録 書 図 記 簿',
      '@市公文書館|#記念資料館|#寺文書室|#大学文書館|#株式会社史料室|@地域文書館',
    ],
    /^\p{Script=Han}+$/u,
  ),
  language(
    split('ar ara EG MA DZ TN JO SA'),
    3,
    [
      'في من على إلى عن مراسلات وثائق تقارير سجلات محاضر مدرسة عائلة محكمة وقف',
      'ب ت ج ح د ر س ش ص ع ف ق ك ل م ن',
      'ا و ي ل ر',
      'ة ات ن ية م د',
      'أرشيف بلدية @|أرشيف مؤسسة #|أرشيف أوقاف @|أرشيف جامعة #|أرشيف شركة #|دار الوثائق في @',
    ],
    /^[ء-ي ]+$/,
  ),
  language(split('tr tur TR'), 3, [
    've ile için ait dair yazışmalar defterleri raporlar kararlar belgeler okul aile vakıf mahkeme',
    'b ç d g h k l m n s ş t y',
    'a e ı i o u ü ö',
    'r n k lar ler sı lık oğlu',
    '@ Belediyesi Arşivi|# Vakfı Arşivi|@ Müftülüğü Arşivi|# Üniversitesi Arşivi|# Şirketi Arşivi|@ İl Arşivi',
  ]),
  language(
    split('mk mac MK'),
    1,
    [
      'и на за од во со писма извештаи записници документи училиште црква семејство општина',
      'б в г д ж з ј к л м н п р с т ќ џ',
      'а е и о у',
      'в н ње ски ска та ри',
      'Градски архив @|Архив на фондацијата #|Црковен архив @|Архив на универзитетот #|Архив на претпријатието #|Државен архив, одделение @',
    ],
    /^[А-ЯЈЌЏ][а-шјќџљњѓ ]+$/,
  ),
];

export const ENGLISH = LANGUAGES[0] as Language;
