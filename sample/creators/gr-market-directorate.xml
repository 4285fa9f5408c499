<?xml version="1.0" encoding="UTF-8"?>
<eac-cpf xmlns="urn:isbn:1-931666-33-4">
  <control>
    <recordId>SAMPLE-GR-MARKET-GD</recordId>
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
          <part>Γενική Διεύθυνσις Αγορανομίας</part>
        </nameEntry>
        <nameEntry xml:lang="eng">
          <part>General Directorate of Market Control</part>
        </nameEntry>
      </nameEntryParallel>
    </identity>
    <description>
      <existDates>
        <dateRange>
          <fromDate standardDate="1935">1935</fromDate>
          <toDate standardDate="1938">1938</toDate>
        </dateRange>
      </existDates>
      <function>
        <term xml:lang="gre">Αγορανομία</term>
      </function>
      <biogHist>
        <p xml:lang="gre">Υπήρξε από το 1935 έως το 1938, όταν τη διαδέχθηκε το Υφυπουργείο Αγορανομίας.</p>
        <p xml:lang="eng">It existed from 1935 until the Under-Ministry of Market Control succeeded it in 1938.</p>
      </biogHist>
    </description>
  </cpfDescription>
</eac-cpf>
