/** January to December in en, fr, de, nl, es, it, pt; then el, mk and ar (Egypt, the Levant, the Maghreb). */
export const MONTHS = [
  'jan(|uary|uar|uari|vier|v|eiro), jänner, ene(|ro), gen(|n|naio), ιαν(|ουάριος|ουαρίου|ουάριο|ουαρ), γενάρη(|ς), јан(|уари), يناير, كانون الثاني, جانفي',
  'feb(|r|ruary|ruar|ruari|rero|braio|br|er), fév(|r|rier|ereiro), φεβ(|ρ|ρουάριος|ρουαρίου|ρουάριο), φλεβάρη(|ς), фев(|руари), فبراير, شباط, فيفري',
  'mar(|ch|s|z|zo|ço), maerz, mrz, maart, mrt, μαρ(|τ|τιος|τίου|τιο|της|τη), мар(|т), مارس, آذار',
  'apr(|il|ile), avr(|il), abr(|il), απρ(|ιλ|ίλιος|ιλίου|ίλιο|ίλης|ίλη), апр(|ил), أبريل, نيسان, أفريل',
  'may(|o), mai(|o), mei, mag(|g|gio), μάι(|ος|ου|ο), μάη(|ς), мај, مايو, أيار, ماي',
  'jun(|e|i|io|ho), juin, giu(|gno), ιουν(|ιος|ίου|ιο|ης|η), јун(|и), يونيو, يونيه, حزيران, جوان',
  'jul(|y|i|io|ho), juil(|l|let), lug(|l|lio), ιουλ(|ιος|ίου|ιο|ης|η), јул(|и), يوليو, يوليه, يوليوز, تموز, جويلية',
  'aug(|ust|ustus), août, ag(|o|osto), αυγ(|ουστος|ούστου|ουστο), авг(|уст), أغسطس, آب, أوت, غشت',
  'sep(|t|tember|tembre|tiembre), set(|t|tembre|embro|iembre), σεπ(|τ|τέμβριος|τεμβρίου|τέμβριο|τέμβρης|τέμβρη), сеп(|т|тември), سبتمبر, أيلول, شتنبر',
  'oct(|ober|obre|ubre), okt(|ober), ott(|obre), out(|ubro), οκτ(|ώβριος|ωβρίου|ώβριο|ώβρης|ώβρη), окт(|омври), أكتوبر, تشرين الأول',
  'nov(|ember|embre|iembre|embro), νοε(|μ|μβ|μβριος|μβρίου|μβριο|μβρης|μβρη), ное(|м|мври), نوفمبر, تشرين الثاني, نونبر',
  'dec(|ember|embre), dez(|ember|embro), dic(|iembre|embre), δεκ(|εμ|έμβριος|εμβρίου|έμβριο|έμβρης|έμβρη), дек(|ември), ديسمبر, كانون الأول, دجنبر',
];

export const HIJRI_MONTHS = [
  '(|ال)محرم, muharram',
  'صفر, safar',
  'ربيع (الأول|أول)',
  'ربيع (الثاني|الآخر|ثاني)',
  'جمادى (الأولى|الأول)',
  'جمادى (الآخرة|الآخر|الثانية|الثاني)',
  'رجب, rajab',
  'شعبان, shaban',
  'رمضان, ramadan',
  'شوال, shawwal',
  '(ذو|ذي) القعدة',
  '(ذو|ذي) الحجة',
];

/** The five or six complementary days count as a thirteenth month. */
export const REPUBLICAN_MONTHS = [
  'vend(|émiaire)',
  'brum(|aire)',
  'frim(|aire)',
  'niv(|ôse)',
  'pluv(|iôse)',
  'vent(|ôse)',
  'germ(|inal)',
  'flor(|éal)',
  'prair(|ial)',
  'mess(|idor)',
  'therm(|idor)',
  'fruct(|idor)',
  'jour(|s) complémentaire(|s)',
];
