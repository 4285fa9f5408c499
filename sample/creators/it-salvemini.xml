<?xml version="1.0" encoding="UTF-8"?>
<eac-cpf xmlns="urn:isbn:1-931666-33-4">
  <control>
    <recordId>SAMPLE-IT-SALVEMINI</recordId>
    <maintenanceStatus>new</maintenanceStatus>
    <maintenanceAgency>
      <agencyName>Metroon sample</agencyName>
    </maintenanceAgency>
    <languageDeclaration>
      <language languageCode="ita">Italian</language>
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
        <sourceEntry>ISAD(G), 2nd edition (International Council on Archives, 2000), examples</sourceEntry>
      </source>
    </sources>
  </control>
  <cpfDescription>
    <identity>
      <entityType>person</entityType>
      <nameEntry xml:lang="ita">
        <part>Salvemini, Gaetano</part>
      </nameEntry>
    </identity>
    <description>
      <existDates>
        <dateRange>
          <fromDate standardDate="1873">1873</fromDate>
          <toDate standardDate="1957">1957</toDate>
        </dateRange>
      </existDates>
      <biogHist>
        <p xml:lang="ita">Visse in esilio e studiò la politica estera italiana della prima guerra mondiale. Le sue carte si trovano all'Istituto Storico della Resistenza in Toscana.</p>
        <p xml:lang="eng">He lived in exile and studied Italian foreign policy in the First World War. His papers are at the Historical Institute of the Resistance in Tuscany.</p>
      </biogHist>
    </description>
  </cpfDescription>
</eac-cpf>
