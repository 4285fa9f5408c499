import { readFileSync } from 'node:fs';
import { readDates, yearOf } from './index';

/** `from..to`, or one value for both, then `~` if approximate, the bulk dates and the fault. */
function summary({ from, to, approximate, bulk, undated, fault }) {
  const bounds = from === to ? from : `${from ?? ''}..${to ?? ''}`;
  return [bounds, approximate && '~', bulk && `bulk ${bulk.from}..${bulk.to}`, undated && 'undated', fault]
    .filter(Boolean)
    .join(' ');
}

const CASES = {
  en: `
    nineteenth-century = 1801..1900
    mid-19th century = 1834..1867 ~
    early to mid 19th century = 1801..1867 ~
    late 19th-early 20th c. = 1868..1933 ~
    first half of the twentieth century = 1901..1950
    last third of the 18th century = 1768..1800
    third quarter of the 18th century = 1751..1775
    twenty-first century = 2001..2100
    C19th = 1801..1900
    late 1960s = 1967..1969 ~
    the 1800s = 1800..1899
    1900s-1920s = 1900..1929
    1850s-60s = 1850..1869
    before 1820 = ..1820
    pre-1900 = ..1900
    not before 1984 = 1984..
    after 1900, before 1910 = 1900..1910 ~
    1987 to date = 1987..
    1950 or earlier = ..1950
    from 1900 to 1910 = 1900..1910
    between 1900 and 1910 = 1900..1910
    April 15-22, 1991 = 1991-04-15..1991-04-22
    Nov. 3, 1949 -April 8, 1950 = 1949-11-03..1950-04-08
    December-January 1872 = 1871-12..1872-01
    1978 December 21-28 = 1978-12-21..1978-12-28
    1950, March-April 1951 = 1950..1951-04
    11 Feb 1731/2 = 1732-02-11
    31 April 1900 = 1900-04
    15 March 44 BC = -0043-03-15
    500-400 BCE = -0499..-0399
    27 BC - AD 14 = -0026..0014
    5th century BC = -0499..-0400
    1900-1950 (1920-1930 bulk) = 1900..1950 bulk 1920..1930
    Bulk, 1816-1871 = 1816..1871 bulk 1816..1871
    1900-1950 (with gaps) = 1900..1950
    1978, undated = 1978
    n.d. [1920] = 1920 ~
    n.d. = undated`,
  fr: `
    dix-neuvième siècle = 1801..1900
    2e moitié du XVIIIe s. = 1751..1800
    Fin XIXe - début XXe siècle = 1868..1933 ~
    années 1920 = 1920..1929
    années trente = 1930..1939
    v. 1900 = 1900 ~
    jusqu'en 1914 = ..1914
    depuis 1958 = 1958..
    Avant 1914 à nos jours = 1914.. ~
    1er-6 septembre 2004 = 2004-09-01..2004-09-06
    18 brumaire an VIII = 1799-11-09
    9 thermidor an 2 = 1794-07-27
    vendémiaire-nivôse an III = 1794-09..1795-01
    an II-III = 1793..1795
    an VIII (1800) = 1800
    52 av. J.-C. = -0051
    1900-1950, surtout 1920-1930 = 1900..1950 bulk 1920..1930
    sans date = undated`,
  el: `
    αρχές 20ού αιώνα = 1901..1933 ~
    β΄ μισό του 19ου αι. = 1851..1900
    δέκατος ένατος αιώνας = 1801..1900
    ΙΘ΄ αι. = 1801..1900
    δεκαετία του 1950 = 1950..1959
    πριν από το 1922 = ..1922
    από το 1830 έως το 1862 = 1830..1862
    1828; = 1828 ~
    1828-; = 1828..
    8/20 Ιουνίου 1834 = 1834-06-20
    28 Μαΐου/9 Ιουνίου 1834 = 1834-06-09
    1834 (8/20 Ιουν.) -1837 (4/16 Δεκ.) = 1834-06-20..1837-12-16
    1844, Απρίλιος- 1862 = 1844-04..1862
    480 π.Χ. = -0479
    αχρονολόγητο = undated`,
  mk: `
    ХІХ век = 1801..1900
    19-ти век = 1801..1900
    втора половина на деветнаесеттиот век = 1851..1900
    крајот на XIX - почетокот на XX век = 1868..1933 ~
    1950-тите = 1950..1959
    60-тите години на XIX век = 1860..1869
    околу 1903 г. = 1903 ~
    од 1944 до денес = 1944..
    2 август 1903 година = 1903-08-02
    168 п.н.е. = -0167
    1900-1950, претежно 1920-1930 = 1900..1950 bulk 1920..1930
    без датум = undated`,
  es: `
    ss. XVI-XVIII = 1501..1800
    siglo diecinueve = 1801..1900
    primer cuarto del siglo XX = 1901..1925
    década de 1930 = 1930..1939
    años 1920-1935 = 1920..1935
    hacia 1600 = 1600 ~
    hasta 1936 = ..1936
    2 de mayo de 1808 = 1808-05-02
    1783-1-SD = 1783-01
    218 a. C. = -0217
    s/f = undated`,
  it: `
    sec. XIX, seconda metà = 1851..1900
    sec. XIX fine - sec. XX inizio = 1868..1933 ~
    prima metà del Novecento = 1901..1950
    fine '800 = 1868..1900 ~
    anni '60 = 1960..1969
    prima del 1861 = ..1861
    dal 1861 al 1946 = 1861..1946
    dal 1946 ad oggi = 1946..
    senza data = undated`,
  de: `
    2. Hälfte 19. Jh. = 1851..1900
    Ende des achtzehnten Jahrhunderts = 1768..1800 ~
    1920er Jahre = 1920..1929
    um 1900 = 1900 ~
    bis 1945 = ..1945
    1.-15.3.1920 = 1920-03-01..1920-03-15
    1.3.-15.4.1920 = 1920-03-01..1920-04-15
    1. Jänner 1416 (1416-01-01) = 1416-01-01
    9 v. Chr. = -0008
    1900-1950 (1933 fehlt) = 1900..1950
    o.D. = undated`,
  pt: `
    séc. XVIII = 1701..1800
    no início do século XX = 1901..1933 ~
    anos 70 = 1970..1979
    1900 a c. 1910 = 1900..1910 ~
    depois de 1910 = 1910..
    Lisboa, a 25 de Abril de 1974 = 1974-04-25
    sem data = undated`,
  nl: `
    17de-18de eeuw = 1601..1800
    tweede helft negentiende eeuw = 1851..1900
    jaren zestig = 1960..1969
    omstreeks 1650 = 1650 ~
    1940 t/m 1945 = 1940..1945
    vanaf 1813 = 1813..
    1587 januari - december = 1587-01..1587-12
    1586 augustus 8 (juli 29) = 1586-08-08
    z.j. = undated`,
  ar: `
    ١٩٤٨-١٩٦٧ = 1948..1967
    القرن التاسع عشر = 1801..1900
    النصف الثاني من القرن ١٩ = 1851..1900
    القرن الثالث عشر الهجري = 1786..1883
    الخمسينيات = 1950..1959
    حوالي ١٩٠٠ = 1900 ~
    من ١٩٥٢ حتى الآن = 1952..
    ٢٣ يوليو ١٩٥٢ = 1952-07-23
    ٥ تشرين الثاني ١٩٤٣ = 1943-11-05
    ١٣٢٠هـ = 1902..1903
    1320-1325 هـ = 1902..1908
    1320 هـ / 1902 م = 1902
    1 محرم 1400 هـ = 1979-11-21
    ٣٠ ق.م = -0029
    د.ت. = undated`,
  figures: `
    18-- = 1800..1899
    19..? = 1900..1999 ~
    [187-] = 1870..1879
    188[1?] = 1881 ~
    1942-.... = 1942..
    ?-1866 = ..1866
    1586.VI.13 = 1586-06-13
    1938-05 = 1938-05
    05/1938-06/1939 = 1938-05..1939-06
    1901-05 = 1901..1905
    1901-05/1902-03 = 1901-05..1902-03
    1895-13 = 1895..1913
    1968-970 = 1968..1970
    963-2006 = 0963..2006
    07/01/1971 = 1971
    12/25/1971 = 1971-12-25
    10/2/1893 - 21/7/1910 = 1893-02-10..1910-07-21
    1911-05-01/1911-05-14 = 1911-05-01..1911-05-14
    2011-02-07T13:11-0500 = 2011-02-07
    -0043 = -0043
    1950-1940 = 1940..1950 reversed
    May 1950 - March 1950 = 1950-03..1950-05 reversed
    12-9-54 = unreadable`,
  'shelf marks and quantities': `
    MS 1234 = unreadable
    12 Fi 1850 = unreadable
    1850 W 12 = unreadable
    AB/1923/4 = unreadable
    RH 26-18/1942 = unreadable
    FRAD034_1850 = unreadable
    nos. 1901-1950 = unreadable
    1500 photographs = unreadable
    250 drawings = unreadable
    1:1250 = unreadable
    Scale 1/2000 = unreadable
    1200 x 1500 mm = unreadable
    Louis XIV = unreadable
    19945 = unreadable
    Box 1200, 1950-1960 = 1950..1960
    Box 3 - 1950 = 1950
    1914-1918 (1200 pages) = 1914..1918
    Paris - 1900 = 1900`,
};

describe.each(Object.entries(CASES))('%s', (group, table) => {
  const lang = group.length === 2 ? group : undefined;
  const rows = table
    .trim()
    .split('\n')
    .map((line) => line.trim().split(' = '));
  test.each(rows)('%s is %s', (text, expected) => {
    expect(summary(readDates(text, lang))).toBe(expected);
  });
});

describe('the model-labelled cases', () => {
  const [, ...lines] = readFileSync(new URL('cases.tsv', import.meta.url), 'utf8')
    .split('\n')
    .filter(Boolean);
  test.each(lines.map((line) => line.split('\t')))('%s', (text, lang, earliest, latest, note) => {
    for (const hint of [lang, undefined, 'ja']) {
      const { from, to, bulk, approximate, undated, fault } = readDates(text, hint);
      expect([yearOf(from), yearOf(to)].join()).toBe(`${earliest},${latest}`);
      expect(bulk && `${bulk.from}-${bulk.to}`).toBe(/bulk (\d+-\d+)/.exec(note)?.[1]);
      expect(Boolean(approximate)).toBe(note.includes('approximate'));
      expect(Boolean(undated)).toBe(note.includes('undated'));
      expect(fault).toBeUndefined();
    }
  });
});
