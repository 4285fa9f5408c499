<?xml version="1.0" encoding="UTF-8"?>
<eac-cpf xmlns="urn:isbn:1-931666-33-4">
  <control>
    <recordId>SAMPLE-GR-BOUNDOURIS</recordId>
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
        <sourceEntry>ISAD(G), 2nd edition (International Council on Archives, 2000), examples</sourceEntry>
      </source>
    </sources>
  </control>
  <cpfDescription>
    <identity>
      <entityType>family</entityType>
      <nameEntryParallel>
        <nameEntry xml:lang="gre">
          <part>Μπουντούρη, οικογένεια</part>
        </nameEntry>
        <nameEntry xml:lang="eng">
          <part>Boundouris family</part>
        </nameEntry>
      </nameEntryParallel>
      <nameEntry xml:lang="gre">
        <part>Βουδούρη, οικογένεια</part>
        <alternativeForm>local</alternativeForm>
      </nameEntry>
    </identity>
    <description>
      <place>
        <placeEntry xml:lang="gre">Εύβοια</placeEntry>
      </place>
      <biogHist>
        <p xml:lang="gre">Οικογένεια με εμπορικές και ναυτιλιακές δραστηριότητες και κτήματα στην Εύβοια. Τα νεότερα μέλη της γράφονται Βουδούρη.</p>
        <p xml:lang="eng">A family with interests in trade and shipping and with land on Euboea. Its later members spell the name Voudouris.</p>
      </biogHist>
    </description>
  </cpfDescription>
</eac-cpf>
