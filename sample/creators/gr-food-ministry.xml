<?xml version="1.0" encoding="UTF-8"?>
<eac-cpf xmlns="urn:isbn:1-931666-33-4">
  <control>
    <recordId>SAMPLE-GR-FOOD</recordId>
    <maintenanceStatus>new</maintenanceStatus>
    <maintenanceAgency>
      <agencyName>Metroon sample</agencyName>
    </maintenanceAgency>
    <languageDeclaration>
      <language languageCode="gre">Greek</language>
      <script scriptCode="Grek">Greek</script>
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
        <nameEntry xml:lang="gre">
          <part>Υπουργείο Επισιτισμού</part>
        </nameEntry>
        <nameEntry xml:lang="eng">
          <part>Ministry of Food Supply (Greece)</part>
        </nameEntry>
      </nameEntryParallel>
    </identity>
    <description>
      <existDates>
        <dateRange>
          <fromDate standardDate="1941">1941</fromDate>
          <toDate standardDate="1944">1944</toDate>
        </dateRange>
      </existDates>
      <function>
        <term xml:lang="gre">Επισιτισμός</term>
      </function>
      <biogHist>
        <p xml:lang="gre">Διαδέχθηκε το Υφυπουργείο Αγορανομίας το 1941 και λειτούργησε έως το 1944.</p>
        <p xml:lang="eng">It succeeded the Under-Ministry of Market Control in 1941 and lasted until 1944.</p>
      </biogHist>
    </description>
  </cpfDescription>
</eac-cpf>
