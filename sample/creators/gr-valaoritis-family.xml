<?xml version="1.0" encoding="UTF-8"?>
<eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink">
  <control>
    <recordId>SAMPLE-GR-VALAORITIS</recordId>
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
      <entityType>family</entityType>
      <nameEntryParallel>
        <nameEntry xml:lang="gre">
          <part>Βαλαωρίτη, οικογένεια</part>
        </nameEntry>
        <nameEntry xml:lang="eng">
          <part>Valaoritis family</part>
        </nameEntry>
      </nameEntryParallel>
      <nameEntry xml:lang="gre">
        <part>Οικογένεια Βαλαωρίτη</part>
        <alternativeForm>local</alternativeForm>
      </nameEntry>
    </identity>
    <description>
      <existDates>
        <date notBefore="1601">17ος αιώνας -</date>
      </existDates>
      <place>
        <placeEntry xml:lang="gre">Λευκάδα</placeEntry>
      </place>
      <biogHist>
        <p xml:lang="gre">Οικογένεια της Λευκάδας, γνωστή από τον 17ο αιώνα έως σήμερα. Με γάμους συνδέθηκε με τις οικογένειες Στεφάνου, Τυπάλδου-Πρετεντέρη, Μουρούζη και Δραγούμη.</p>
        <p xml:lang="eng">A family of Lefkada, known from the 17th century to the present. Marriages tied it to the Stefanou, Typaldos-Pretenteris, Mourouzis and Dragoumis families.</p>
      </biogHist>
    </description>
    <relations>
      <cpfRelation cpfRelationType="family" xlink:type="simple">
        <relationEntry>Στεφάνου, οικογένεια</relationEntry>
        <dateRange>
          <fromDate standardDate="1846">1846</fromDate>
        </dateRange>
        <descriptiveNote>
          <p xml:lang="gre">Συγγένεια από γάμο.</p>
          <p xml:lang="eng">Related by marriage.</p>
        </descriptiveNote>
      </cpfRelation>
      <cpfRelation cpfRelationType="family" xlink:type="simple">
        <relationEntry>Τυπάλδου-Πρετεντέρη, οικογένεια</relationEntry>
        <dateRange>
          <fromDate standardDate="1852">1852</fromDate>
        </dateRange>
        <descriptiveNote>
          <p xml:lang="gre">Συγγένεια από γάμο.</p>
          <p xml:lang="eng">Related by marriage.</p>
        </descriptiveNote>
      </cpfRelation>
      <cpfRelation cpfRelationType="family" xlink:type="simple">
        <relationEntry>Μουρούζη, οικογένεια</relationEntry>
        <dateRange>
          <fromDate standardDate="1891">1891</fromDate>
        </dateRange>
        <descriptiveNote>
          <p xml:lang="gre">Συγγένεια από γάμο.</p>
          <p xml:lang="eng">Related by marriage.</p>
        </descriptiveNote>
      </cpfRelation>
      <cpfRelation cpfRelationType="family" xlink:type="simple">
        <relationEntry>Δραγούμη, οικογένεια</relationEntry>
        <dateRange>
          <fromDate standardDate="1931">1931</fromDate>
        </dateRange>
        <descriptiveNote>
          <p xml:lang="gre">Συγγένεια από γάμο.</p>
          <p xml:lang="eng">Related by marriage.</p>
        </descriptiveNote>
      </cpfRelation>
    </relations>
  </cpfDescription>
</eac-cpf>
