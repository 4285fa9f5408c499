<?xml version="1.0" encoding="UTF-8"?>
<eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink">
  <control>
    <recordId>SAMPLE-GR-SOF</recordId>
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
        <sourceEntry>ISAD(G), 2nd edition (International Council on Archives, 2000), examples</sourceEntry>
      </source>
    </sources>
  </control>
  <cpfDescription>
    <identity>
      <entityType>corporateBody</entityType>
      <nameEntryParallel>
        <nameEntry xml:lang="gre">
          <part>Γραμματεία επί των Οικονομικών</part>
        </nameEntry>
        <nameEntry xml:lang="eng">
          <part>Secretariat of Finance (Greece)</part>
        </nameEntry>
      </nameEntryParallel>
    </identity>
    <description>
      <existDates>
        <dateRange>
          <fromDate standardDate="1833">1833</fromDate>
          <toDate standardDate="1844">1844</toDate>
        </dateRange>
      </existDates>
      <place>
        <placeEntry xml:lang="gre">Ελλάδα</placeEntry>
      </place>
      <function>
        <term xml:lang="gre">Δημόσια οικονομικά</term>
      </function>
      <mandate>
        <descriptiveNote>
          <p xml:lang="gre">Διάταγμα της 3/15 Απριλίου 1833, που όρισε τις αρμοδιότητές της.</p>
          <p xml:lang="eng">Decree of 3/15 April 1833, which set its duties.</p>
        </descriptiveNote>
      </mandate>
      <generalContext>
        <p xml:lang="gre">Η ελληνική μοναρχία στα χρόνια του Όθωνα (1832-1862).</p>
        <p xml:lang="eng">The Greek monarchy under King Otto (1832-1862).</p>
      </generalContext>
      <biogHist>
        <p xml:lang="gre">Διαχειρίστηκε τα οικονομικά του ελληνικού κράτους από το 1833. Ένα σχέδιο διατάγματος τη χωρίζει σε τρία τμήματα. Το 1844 τη διαδέχθηκε το Υπουργείο των Οικονομικών.</p>
        <p xml:lang="eng">It ran the finances of the Greek state from 1833. A draft decree divides it into three departments. The Ministry of Finance took its place in 1844.</p>
      </biogHist>
    </description>
    <relations>
      <cpfRelation cpfRelationType="temporal-later" xlink:type="simple" xlink:href="GRGSA-CSA_MOF001.02_02">
        <relationEntry>Ελλάς. Υπουργείο των Οικονομικών (1844-1862)</relationEntry>
        <date standardDate="1844">1844</date>
      </cpfRelation>
    </relations>
  </cpfDescription>
</eac-cpf>
