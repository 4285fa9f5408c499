<?xml version="1.0" encoding="UTF-8"?>
<eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink">
  <control>
    <recordId>SAMPLE-GR-SOF-2</recordId>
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
          <part>Γραμματεία επί των Οικονομικών. Τμήμα των εμμέσων φόρων</part>
        </nameEntry>
        <nameEntry xml:lang="eng">
          <part>Secretariat of Finance. Department of Indirect Taxes</part>
        </nameEntry>
      </nameEntryParallel>
    </identity>
    <description>
      <function>
        <term xml:lang="gre">Έμμεσοι φόροι</term>
      </function>
      <mandate>
        <descriptiveNote>
          <p xml:lang="gre">Σχέδιο διατάγματος, πιθανώς του 1833.</p>
          <p xml:lang="eng">Draft decree, probably of 1833.</p>
        </descriptiveNote>
      </mandate>
      <biogHist>
        <p xml:lang="gre">Ένα από τα τρία τμήματα της Γραμματείας επί των Οικονομικών, αρμόδιο για τους έμμεσους φόρους.</p>
        <p xml:lang="eng">One of the three departments of the Secretariat of Finance, responsible for indirect taxes.</p>
      </biogHist>
    </description>
    <relations>
      <cpfRelation cpfRelationType="hierarchical-parent" xlink:type="simple" xlink:href="SAMPLE-GR-SOF">
        <relationEntry>Γραμματεία επί των Οικονομικών</relationEntry>
        <dateRange>
          <fromDate standardDate="1833">1833</fromDate>
          <toDate standardDate="1844">1844</toDate>
        </dateRange>
        <descriptiveNote>
          <p xml:lang="gre">Οι χρονολογίες είναι εκείνες της Γραμματείας.</p>
          <p xml:lang="eng">The dates are those of the Secretariat.</p>
        </descriptiveNote>
      </cpfRelation>
    </relations>
  </cpfDescription>
</eac-cpf>
