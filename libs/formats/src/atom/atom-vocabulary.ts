/** What each of AtoM's built-in terms stands for here, in the order of the lists below. */
export const TERM_CODES =
  `corporateBody person family final revised draft full partial minimal published accumulation fonds subfonds collection
series subseries file item partOf hasPart succeeds succeededBy hierarchical temporal familyTie associatedWith`.split(
    /\s/,
  );

/**
 * The names under which AtoM's importer looks its terms up, by the row's `culture`. An empty name means
 * that AtoM lacks the term.
 */
export const TERM_NAMES: Record<string, string> = {
  en: 'Corporate body|Person|Family|Final|Revised|Draft|Full|Partial|Minimal|Published|Accumulation|Fonds|Subfonds|Collection|Series|Subseries|File|Item|is the subordinate of|is the superior of|is the successor of|is the predecessor of|hierarchical|temporal|family|is the associate of',
  ar: 'هيئة اعتبارية|شخص|عائلة|نهائي|مُنقَح|مسودة|كامل (مُكتملة)|جزئي|حد أدنى|نشرت|التراكم|الوحدة الأرشيفية|وحدة أرشيفية فرعية|مجموعة أرشيفية|سلسلة|سلسلة فرعية|ملف|مفردة|هو تابع لـ|هو الأعلى مرتبة من|هو الخلف لـ|هو السلف لـ|هرمي|زمني|عائلة|ارتباطي',
  ca: 'Organisme|Persona|Família|Fi|Revisat|Esborrany|Complet|Parcial|Mínim|Publicat|Agregació|Fons|Subfons|Col·lecció|Sèrie|Subsèrie|Unitat documental composta|Unitat documental simple|és el subordinat de|és el cap de|és el successor de|és el predecessor de|jeràrquica|temporal|família|associativa',
  de: 'Organisation|Person|Familie|Final|Überarbeitet|Entwurf|Vollständig|Teilweise|Minimal|Veröffentlicht|Bildung|Fonds|Teilbestand|Sammlung|Serie|Teilserie|Akt(e)|Objekt|ist der Untergebene von|ist der Vorgesetzte von|ist der Nachfolger von|ist der Vorgänger von|hierarchisch|zeitlich|Familie|assoziativ',
  el: 'Συλλογικό Όργανο|Άτομο|Οικογένεια|Τελικό|Αναθεωρημένο|Σχέδιο|Ολόκληρο|Μερική|Ελάχιστο|Δημοσιοποιήθηκε||Αρχείο|Υποαρχείο|Συλλογή||Υποσειρά||Τεκμήριο|||||Ιεραρχική|προσωρινό|οικογένεια|Εταιρική',
  es: 'Entidad colectiva|Persona|Familia|Final|Revisado|Borrador|Completo|Parcial|Básico|Publicado|Acumulación|Fondo|Subfondo|Colección|Serie|Subserie|Unidad documental compuesta|Unidad documental simple|es el subordinado de|es el superior de|es el sucesor de|es el predecesor de|jerárquica|temporal|familia|asociativa',
  fr: "Collectivité|Personne|Famille|Final|Révisé|Ébauche|Complet|Moyen|Élémentaire|Publié|Accumulation|Fonds|Sous-fonds|Collection|Série|Sous-série|Dossier|Pièce|est le/la subordonné(e) de|est le supérieur de|est le successeur de|est le prédécesseur de|hiérarchique|temporel|famille|d'association",
  hu: 'Szervezet/testület|Személy|Család|Végleges|Felülvizsgálva|Vázlat|Teljes|Részleges|Minimális|Közzétett|Gyűjtés|Fond|Állagok|Gyűjtemény|Sorozat|Alsorozat|Fájl|Iratdarab|alárendeltje|fölérendeltje|elődje|utódja|hierarchikus|ideiglenes|család|társulási',
  it: 'Ente|Persona|Famiglia|Finale|Rivisto|Bozza|Massimo|Intermedio|Minimo|Pubblicato|Accumulazione|Fondo|Sub-fondo|Raccolta|Serie|Sottoserie|Unità archivistica|Unità documentaria|è subordinato/a a|è il superiore di|succede a|precede|gerarchico|temporale|famiglia|associativo',
  mk: 'Правно лице|Личност/Физичко лице|Семејство|Конечен|Ревидирано|Нацрт|Целосно|Делумно|Минимална|Објавено|Акумулација/собирање|Фондови|Подфондови|Збирка|Серии|Подсерија|Датотека/досие|Предмет/единица|е подреден на|е надреден на|е наследник на|е предок на|хиерархиски|привремен|семејство|асоцијативно',
  nl: 'Instelling|Persoon|Familie|Finale|Herzien|Concept|Geheel|Gedeeltelijk|Minimaal|Gepubliceerd||Archief|Deelarchief|Collectie|Reeks|Deelreeks|Bestanddeel|Stuk|||||||Familie|',
  pl: '|Osoba||||Szkic||||Opublikowano|Nagromadzenie zasobu|Zespoły||Kolekcja|||||||||hierarchiczny|świecki|rodzina|wiążący',
  pt: 'Pessoa coletiva|Pessoa singular|Família|Final|Revisto|Preliminar|Máximo|Parcial|Mínimo|Publicado|Acumulação|Arquivo|Subarquivo|Coleção|Série|Subsérie|Documento|Item|é o subordinado de|é o superior de|é o sucessor de|é o antecessor de|hierárquica|cronológica|familiar|associativa',
  pt_BR:
    'Entidade coletiva|Pessoa|Família|Final|Revisado|Rascunho|Completo|Parcial|Mínimo|Publicado|Acumulação|Fundos|Seção|Coleção|Séries|Subséries|Dossiê|Item|é o subordinado de|é o superior de|é o sucessor de|é o antecessor de|hierárquica|cronológica|família|associativa',
  sl: 'Korporacija|Oseba|Družina|Končen|Pregledano|Osnutek|Popoln|Delen|Minimalen|Objavljeno|Zbiranje|Fondi|Podfondi|Zbirka|Serija|Podserija|Datoteka|Dokument|je podrejeni/-a od|je nadrejeni/-a od|je naslednik/-ica od|je predhodnik od|hierarhična|začasna|družina|povezovalna',
  sv: 'Institution|Person|Familj|Slutgiltig|Omarbetad|Utkast|Fullständig|Partiell|Minimal|Publicerad|Arkivbildning|Arkiv|Delarkiv|Samling|Serie|Underserie|Fil|Objekt|är underlydande till|är överordnad|är efterföljare till|är föregångare till|hierarkisk|temporär|familj|associativ',
};
