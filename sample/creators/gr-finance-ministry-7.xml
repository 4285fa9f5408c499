<?xml version="1.0" encoding="UTF-8"?>
<eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink">
  <control>
    <recordId>SAMPLE-GR-MOF-7</recordId>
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
    </sources>
  </control>
  <cpfDescription>
    <identity>
      <entityType>corporateBody</entityType>
      <nameEntryParallel>
        <nameEntry xml:lang="gre">
          <part>Ελλάς. Υπουργείο των Οικονομικών. Τμήμα Ζ΄. Γενικό Λογιστήριο</part>
        </nameEntry>
        <nameEntry xml:lang="eng">
          <part>Greece. Ministry of Finance. Department VII. General Accounting Office</part>
        </nameEntry>
      </nameEntryParallel>
    </identity>
    <description>
      <function>
        <term xml:lang="gre">Δημόσιο λογιστικό</term>
      </function>
      <mandate>
        <descriptiveNote>
          <p xml:lang="gre">Διάταγμα του 1851.</p>
          <p xml:lang="eng">Decree of 1851.</p>
        </descriptiveNote>
      </mandate>
      <biogHist>
        <p xml:lang="gre">Ένα από τα επτά τμήματα του Υπουργείου των Οικονομικών, αρμόδιο για τη γενική λογιστική υπηρεσία.</p>
        <p xml:lang="eng">One of the seven departments of the Ministry of Finance, responsible for general accounting.</p>
      </biogHist>
    </description>
    <relations>
      <cpfRelation cpfRelationType="hierarchical-parent" xlink:type="simple" xlink:href="GRGSA-CSA_MOF001.02_02">
        <relationEntry>Ελλάς. Υπουργείο των Οικονομικών (1844-1862)</relationEntry>
        <dateRange>
          <fromDate standardDate="1844">1844</fromDate>
          <toDate standardDate="1862">1862</toDate>
        </dateRange>
      </cpfRelation>
    </relations>
  </cpfDescription>
</eac-cpf>
