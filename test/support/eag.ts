export const EAG_2012 = `<?xml version="1.0" encoding="UTF-8"?>
<eag xmlns="http://www.archivesportaleurope.net/Portal/profiles/eag_2012/" audience="external">
  <control><recordId>DE-T1</recordId><maintenanceStatus>revised</maintenanceStatus></control>
  <archguide>
    <identity>
      <repositorid countrycode="DE" repositorycode="DE-T1"/>
      <autform xml:lang="ger">Testarchiv am Rhein</autform>
      <parform xml:lang="eng">Rhine Test Archives</parform>
      <nonpreform xml:lang="ger">Altes Testarchiv<useDates><dateRange>
        <fromDate standardDate="1901">1901</fromDate><toDate standardDate="1950">1950</toDate>
      </dateRange></useDates></nonpreform>
      <repositoryType>Municipal archives</repositoryType>
    </identity>
    <desc><repositories>
      <repository>
        <repositoryName xml:lang="ger">Haupthaus</repositoryName>
        <location localType="visitors address" latitude="50.34" longitude="7.57">
          <country xml:lang="ger">Deutschland</country>
          <municipalityPostalcode xml:lang="ger">56075 Koblenz</municipalityPostalcode>
          <street xml:lang="ger">Teststraße 1</street>
        </location>
        <telephone>+49 261 0000</telephone>
        <email href="lesesaal@example.org"/>
        <email audience="internal" href="direktion@example.org"/>
        <repositorhist><descriptiveNote><p xml:lang="ger">Gegründet 1901.</p><p xml:lang="eng">Founded in 1901.</p></descriptiveNote></repositorhist>
        <timetable><opening xml:lang="ger">Mo-Fr 9-16 Uhr</opening><closing xml:lang="ger">an Feiertagen</closing></timetable>
      </repository>
      <repository>
        <repositoryName xml:lang="ger">Außenstelle</repositoryName>
        <repositoryRole>Branch</repositoryRole>
        <location localType="visitors address"><municipalityPostalcode xml:lang="ger">54290 Trier</municipalityPostalcode></location>
      </repository>
    </repositories></desc>
  </archguide>
</eag>`;

export const EAG_02 = `<eag><eagheader status="draft"><eagid>NL-T2</eagid></eagheader><archguide>
  <identity><repositorid repositorycode="NL-T2" countrycode="NL"/><autform>Proefarchief Leiden</autform></identity>
  <desc><street>Proefstraat 2</street><postalcode>2311 AA</postalcode><municipality>Leiden</municipality>
    <repositorhist><p>Opgericht in 1920.</p></repositorhist></desc>
</archguide></eag>`;
