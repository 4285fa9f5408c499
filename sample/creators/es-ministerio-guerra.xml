<?xml version="1.0" encoding="UTF-8"?>
<eac-cpf xmlns="urn:isbn:1-931666-33-4">
  <control>
    <recordId>ES47161AGS-RA00004</recordId>
    <otherRecordId>ES47161AGS/RA00004</otherRecordId>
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
          <part>Ministerio de la Guerra</part>
        </nameEntry>
        <nameEntry xml:lang="eng">
          <part>Ministry of War (Spain)</part>
        </nameEntry>
      </nameEntryParallel>
    </identity>
    <description>
      <biogHist>
        <p xml:lang="spa">Uno de los dos sucesores del Consejo de Guerra, desde 1834.</p>
        <p xml:lang="eng">One of the two successors of the Council of War, from 1834.</p>
      </biogHist>
    </description>
  </cpfDescription>
</eac-cpf>
