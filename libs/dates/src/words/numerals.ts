/** First to twenty-first, with the cardinals and the Greek letters by which centuries are also counted. */
export const ORDINALS = [
  'first, premier, première, erst(e|en|es|er), eerste, primer(|o|a), prim(o|a), primeir(o|a), πρώτ(ος|ου|ο|η), α, прв(|и|иот|а|ата), الأول(|ى)',
  'second, deuxième, seconde, zweit(e|en|es|er), tweede, segund(o|a), second(o|a), δεύτερ(ος|ου|ο|η), β, втор(|и|иот|а|ата), الثاني',
  'third, troisième, dritt(e|en|es|er), derde, tercer(|o|a), terz(o|a), terceir(o|a), τρίτ(ος|ου|ο|η), γ, трет(|и|иот|а|ата), الثالث',
  'fourth, quatrième, viert(e|en|es|er), vierde, cuart(o|a), quart(o|a), quarto, τέταρτ(ος|ου|ο|η), δ, четврт(|и|иот|а|ата), الرابع',
  'fifth, cinquième, fünft(e|en|es|er), vijfde, quinto, quint(o|a), πέμπτ(ος|ου|ο|η), ε, петт(|и|иот|а|ата), الخامس',
  'sixth, sixième, sechst(e|en|es|er), zesde, sexto, sest(o|a), έκτ(ος|ου|ο|η), στ, шест(|и|иот|а|ата), السادس',
  'seventh, septième, siebt(e|en|es|er), zevende, séptimo, settim(o|a), sétimo, έβδομ(ος|ου|ο|η), ζ, седм(|и|иот|а|ата), السابع',
  'eighth, huitième, acht(e|en|es|er), achtste, octavo, ottav(o|a), oitavo, όγδο(ος|ου|ο|η), η, осм(|и|иот|а|ата), الثامن',
  'ninth, neuvième, neunt(e|en|es|er), negende, noveno, non(o|a), nono, ένατ(ος|ου|ο|η), θ, деветт(|и|иот|а|ата), التاسع',
  'tenth, dixième, zehnt(e|en|es|er), tiende, décimo, diez, decim(o|a), δέκατ(ος|ου|ο|η), ι, десетт(|и|иот|а|ата), العاشر',
  'eleventh, onzième, elft(e|en|es|er), elfde, once, undicesim(o|a), onze, ενδέκατ(ος|ου|ο|η), ια, единаесетт(|и|иот|а|ата), الحادي عشر',
  'twelfth, douzième, zwölft(e|en|es|er), twaalfde, doce, dodicesim(o|a), doze, δωδέκατ(ος|ου|ο|η), ιβ, дванаесетт(|и|иот|а|ата), الثاني عشر',
  'thirteenth, treizième, dreizehnt(e|en|es|er), dertiende, trece, tredicesim(o|a), treze, δέκατ(ος|ου|ο) τρίτ(ος|ου|ο|η), ιγ, тринаесетт(|и|иот|а|ата), الثالث عشر',
  'fourteenth, quatorzième, vierzehnt(e|en|es|er), veertiende, catorce, quattordicesim(o|a), catorze, quatorze, δέκατ(ος|ου|ο) τέταρτ(ος|ου|ο|η), ιδ, четиринаесетт(|и|иот|а|ата), الرابع عشر',
  'fifteenth, quinzième, fünfzehnt(e|en|es|er), vijftiende, quince, quindicesim(o|a), quinze, δέκατ(ος|ου|ο) πέμπτ(ος|ου|ο|η), ιε, петнаесетт(|и|иот|а|ата), الخامس عشر',
  'sixteenth, seizième, sechzehnt(e|en|es|er), zestiende, dieciséis, sedicesim(o|a), dez(a|e)sseis, δέκατ(ος|ου|ο) έκτ(ος|ου|ο|η), ιστ, шеснаесетт(|и|иот|а|ата), السادس عشر',
  'seventeenth, dix septième, siebzehnt(e|en|es|er), zeventiende, diecisiete, diciassettesim(o|a), dez(a|e)ssete, δέκατ(ος|ου|ο) έβδομ(ος|ου|ο|η), ιζ, седумнаесетт(|и|иот|а|ата), السابع عشر',
  'eighteenth, dix huitième, achtzehnt(e|en|es|er), achttiende, dieciocho, diciottesim(o|a), dezoito, δέκατ(ος|ου|ο) όγδο(ος|ου|ο|η), ιη, осумнаесетт(|и|иот|а|ата), الثامن عشر',
  'nineteenth, dix neuvième, neunzehnt(e|en|es|er), negentiende, diecinueve, diciannovesim(o|a), dez(a|e)nove, δέκατ(ος|ου|ο) ένατ(ος|ου|ο|η), ιθ, деветнаесетт(|и|иот|а|ата), التاسع عشر',
  'twentieth, vingtième, zwanzigst(e|en|es|er), twintigste, veinte, ventesim(o|a), vinte, εικοστ(ος|ου|ο|η), κ, дваесетт(|и|иот|а|ата), العشر(ون|ين)',
  'twenty first, vingt et unième, einundzwanzigst(e|en|es|er), eenentwintigste, veintiuno, ventunesim(o|a), vinte e um, εικοστ(ός|ού|ό) πρώτ(ος|ου|ο|η), κα, дваесет и прв(|и|иот|а|ата), (الحادي|الواحد) والعشر(ون|ين)',
];

export const LAST =
  'last, dernier, dernière, letzte(|n|s|r), laatste, últim(o|a), τελευταί(ο|α|ου), последн(а|ата), الأخير';

/** Twenty to ninety, which name a decade only after a word such as "années". */
export const TENS = [
  'vingt, venti, twintig',
  'trente, treinta, trenta, trinta, dertig',
  'quarante, cuarenta, quaranta, quarenta, veertig',
  'cinquante, cincuenta, cinquanta, cinquenta, vijftig',
  'soixante, sesenta, sessanta, sessenta, zestig',
  'soixante dix, setenta, settanta, zeventig',
  'quatre vingt(|s), ochenta, ottanta, oitenta, tachtig',
  'quatre vingt dix, noventa, novanta, negentig',
];

/** The twenties to the nineties. */
export const DECADES = [
  'twenties, zwanziger(|n), дваесеттите, (|ال)عشر(ينيات|ينات)',
  'thirties, dreißiger(|n), триесеттите, (|ال)ثلاث(ينيات|ينات)',
  'forties, vierziger(|n), четириесеттите, (|ال)أربع(ينيات|ينات)',
  'fifties, fünfziger(|n), педесеттите, (|ال)خمس(ينيات|ينات)',
  'sixties, sechziger(|n), шеесеттите, (|ال)ست(ينيات|ينات)',
  'seventies, siebziger(|n), седумдесеттите, (|ال)سبع(ينيات|ينات)',
  'eighties, achtziger(|n), осумдесеттите, (|ال)ثمان(ينيات|ينات)',
  'nineties, neunziger(|n), деведесеттите, (|ال)تسع(ينيات|ينات)',
];

/** Italian names for the thirteenth to the twentieth century. */
export const ITALIAN_CENTURIES = [
  'duecento',
  'trecento',
  'quattrocento',
  'cinquecento',
  'seicento',
  'settecento',
  'ottocento',
  'novecento',
];
