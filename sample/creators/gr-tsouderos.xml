<?xml version="1.0" encoding="UTF-8"?>
<eac-cpf xmlns="urn:isbn:1-931666-33-4">
  <control>
    <recordId>SAMPLE-GR-TSOUDEROS</recordId>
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
        <sourceEntry>Greek master's thesis on encoding the Ministry of Finance archive in EAD and EAC</sourceEntry>
      </source>
      <source>
        <sourceEntry>General knowledge, unverified (forename, life dates and office)</sourceEntry>
      </source>
    </sources>
  </control>
  <cpfDescription>
    <identity>
      <entityType>person</entityType>
      <nameEntryParallel>
        <nameEntry xml:lang="gre">
          <part>Τσουδερός, Εμμανουήλ</part>
        </nameEntry>
        <nameEntry xml:lang="eng">
          <part>Tsouderos, Emmanouil</part>
        </nameEntry>
      </nameEntryParallel>
    </identity>
    <description>
      <existDates>
        <dateRange>
          <fromDate standardDate="1882">1882</fromDate>
          <toDate standardDate="1956">1956</toDate>
        </dateRange>
      </existDates>
      <place>
        <placeEntry xml:lang="gre">Ελλάδα</placeEntry>
      </place>
      <occupation>
        <term xml:lang="gre">Πολιτικός</term>
      </occupation>
      <biogHist>
        <p xml:lang="gre">Έλληνας πολιτικός, πρωθυπουργός από το 1941 έως το 1944. Τα χαρτιά του μοιράζονται στα Γενικά Αρχεία του Κράτους (1941-1948) και στη Γεννάδειο Βιβλιοθήκη (1948-1954).</p>
        <p xml:lang="eng">Greek politician, prime minister from 1941 to 1944. His papers are divided between the General State Archives (1941-1948) and the Gennadius Library (1948-1954).</p>
      </biogHist>
    </description>
  </cpfDescription>
</eac-cpf>
