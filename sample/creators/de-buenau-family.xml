<?xml version="1.0" encoding="UTF-8"?>
<eac-cpf xmlns="urn:isbn:1-931666-33-4">
  <control>
    <recordId>SAMPLE-DE-BUENAU</recordId>
    <maintenanceStatus>new</maintenanceStatus>
    <maintenanceAgency>
      <agencyName>Metroon sample</agencyName>
    </maintenanceAgency>
    <languageDeclaration>
      <language languageCode="ger">German</language>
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
        <sourceEntry>ISDIAH (International Council on Archives, 2008), examples</sourceEntry>
      </source>
    </sources>
  </control>
  <cpfDescription>
    <identity>
      <entityType>family</entityType>
      <nameEntryParallel>
        <nameEntry xml:lang="ger">
          <part>Grafen und Freiherren von Bünau</part>
        </nameEntry>
        <nameEntry xml:lang="eng">
          <part>Counts and Barons von Bünau</part>
        </nameEntry>
      </nameEntryParallel>
    </identity>
    <description>
      <biogHist>
        <p xml:lang="ger">Adelsfamilie, deren Archiv als Depositum im Hauptstaatsarchiv Dresden liegt.</p>
        <p xml:lang="eng">A noble family whose archive is on deposit at the Main State Archives in Dresden.</p>
      </biogHist>
    </description>
  </cpfDescription>
</eac-cpf>
