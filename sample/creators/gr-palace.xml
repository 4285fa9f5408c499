<?xml version="1.0" encoding="UTF-8"?>
<eac-cpf xmlns="urn:isbn:1-931666-33-4">
  <control>
    <recordId>SAMPLE-GR-PALACE</recordId>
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
      <entityType>corporateBody</entityType>
      <nameEntryParallel>
        <nameEntry xml:lang="gre">
          <part>Ανάκτορα</part>
        </nameEntry>
        <nameEntry xml:lang="eng">
          <part>The Palace (Greece)</part>
        </nameEntry>
      </nameEntryParallel>
    </identity>
    <description>
      <place>
        <placeEntry xml:lang="gre">Ελλάδα</placeEntry>
      </place>
      <generalContext>
        <p xml:lang="gre">Η ελληνική μοναρχία στα χρόνια του Όθωνα (1832-1862).</p>
        <p xml:lang="eng">The Greek monarchy under King Otto (1832-1862).</p>
      </generalContext>
      <biogHist>
        <p xml:lang="gre">Τα Ανάκτορα της οθωνικής περιόδου παρήγαγαν μέρος του αρχείου των Οικονομικών, τόσο πριν όσο και μετά το 1844.</p>
        <p xml:lang="eng">In the reign of Otto the Palace produced part of the finance records, both before and after 1844.</p>
      </biogHist>
    </description>
  </cpfDescription>
</eac-cpf>
