<?xml version="1.0" encoding="UTF-8"?>
<eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink">
  <control>
    <recordId>ES47161AGS-RA00001</recordId>
    <otherRecordId>ES47161AGS/RA00001</otherRecordId>
    <maintenanceStatus>new</maintenanceStatus>
    <maintenanceAgency>
      <agencyName>Metroon sample</agencyName>
    </maintenanceAgency>
    <languageDeclaration>
      <language languageCode="spa">Spanish</language>
      <script scriptCode="Latn">Latin</script>
    </languageDeclaration>
    <maintenanceHistory>
      <maintenanceEvent>
        <eventType>created</eventType>
        <eventDateTime standardDateTime="2026-12-21">2026-12-21</eventDateTime>
        <agentType>machine</agentType>
        <agent>Language model</agent>
      </maintenanceEvent>
    </maintenanceHistory>
    <sources>
      <source>
        <sourceEntry>ISAAR(CPF), 2nd edition (International Council on Archives, 2004), examples</sourceEntry>
      </source>
    </sources>
  </control>
  <cpfDescription>
    <identity>
      <entityType>corporateBody</entityType>
      <nameEntryParallel>
        <nameEntry xml:lang="spa">
          <part>Consejo de Guerra</part>
        </nameEntry>
        <nameEntry xml:lang="eng">
          <part>Council of War (Spain)</part>
        </nameEntry>
      </nameEntryParallel>
      <nameEntry xml:lang="spa">
        <part>Consejo de la Guerra</part>
        <alternativeForm>local</alternativeForm>
      </nameEntry>
      <nameEntry xml:lang="spa">
        <part>Consejo de Guerra y Marina</part>
        <alternativeForm>local</alternativeForm>
      </nameEntry>
      <nameEntry xml:lang="spa">
        <part>Supremo Consejo de Guerra</part>
        <alternativeForm>local</alternativeForm>
      </nameEntry>
      <nameEntry xml:lang="spa">
        <part>Real y Supremo Consejo de Guerra</part>
        <alternativeForm>local</alternativeForm>
      </nameEntry>
    </identity>
    <description>
      <existDates>
        <dateRange>
          <fromDate standardDate="1516">1516</fromDate>
          <toDate standardDate="1834-03-24">1834-03-24</toDate>
        </dateRange>
      </existDates>
      <place>
        <placeEntry xml:lang="spa">Valladolid</placeEntry>
      </place>
      <place>
        <placeEntry xml:lang="spa">Madrid</placeEntry>
      </place>
      <biogHist>
        <p xml:lang="spa">Surgió del Consejo Real de Castilla, probablemente en 1516, y tuvo sede en Valladolid y en Madrid. En 1834 le sucedieron dos organismos: el Tribunal Supremo de Guerra y Marina y el Ministerio de la Guerra.</p>
        <p xml:lang="eng">It grew out of the Royal Council of Castile, probably in 1516, and sat in Valladolid and Madrid. Two bodies succeeded it in 1834: the Supreme Court of War and the Navy, and the Ministry of War.</p>
      </biogHist>
    </description>
    <relations>
      <cpfRelation cpfRelationType="temporal-earlier" xlink:type="simple">
        <relationEntry>Consejo Real de Castilla</relationEntry>
        <date standardDate="1516">1516</date>
      </cpfRelation>
      <cpfRelation cpfRelationType="temporal-later" xlink:type="simple" xlink:href="ES47161AGS-RA00003">
        <relationEntry>Tribunal Supremo de Guerra y Marina</relationEntry>
        <date standardDate="1834-03-24">1834-03-24</date>
      </cpfRelation>
      <cpfRelation cpfRelationType="temporal-later" xlink:type="simple" xlink:href="ES47161AGS-RA00004">
        <relationEntry>Ministerio de la Guerra</relationEntry>
        <date standardDate="1834">1834</date>
      </cpfRelation>
      <cpfRelation cpfRelationType="associative" xlink:type="simple">
        <relationEntry>Secretaría del Despacho de Guerra</relationEntry>
        <dateRange>
          <fromDate standardDate="1717-01-20">1717-01-20</fromDate>
          <toDate standardDate="1834-03-24">1834-03-24</toDate>
        </dateRange>
      </cpfRelation>
      <cpfRelation cpfRelationType="associative" xlink:type="simple">
        <relationEntry>Secretaría del Despacho de Marina</relationEntry>
        <dateRange>
          <fromDate standardDate="1717-01-20">1717-01-20</fromDate>
          <toDate standardDate="1834-03-24">1834-03-24</toDate>
        </dateRange>
      </cpfRelation>
      <cpfRelation cpfRelationType="associative" xlink:type="simple">
        <relationEntry>Consejo de Estado</relationEntry>
        <dateRange>
          <fromDate standardDate="1526">1526</fromDate>
          <toDate standardDate="1834">1834</toDate>
        </dateRange>
      </cpfRelation>
      <cpfRelation cpfRelationType="associative" xlink:type="simple">
        <relationEntry>Contaduría del Sueldo</relationEntry>
        <dateRange>
          <fromDate standardDate="1516">1516</fromDate>
          <toDate standardDate="1705">1705</toDate>
        </dateRange>
      </cpfRelation>
      <cpfRelation cpfRelationType="associative" xlink:type="simple">
        <relationEntry>Contaduría Mayor de Cuentas</relationEntry>
        <dateRange>
          <fromDate standardDate="1516">1516</fromDate>
          <toDate standardDate="1828">1828</toDate>
        </dateRange>
      </cpfRelation>
      <cpfRelation cpfRelationType="associative" xlink:type="simple">
        <relationEntry>Consejo de Hacienda</relationEntry>
        <dateRange>
          <fromDate standardDate="1523">1523</fromDate>
          <toDate standardDate="1834">1834</toDate>
        </dateRange>
      </cpfRelation>
    </relations>
  </cpfDescription>
</eac-cpf>
