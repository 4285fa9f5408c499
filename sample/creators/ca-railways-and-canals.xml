<?xml version="1.0" encoding="UTF-8"?>
<eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink">
  <control>
    <recordId>SAMPLE-CA-RAILWAYS</recordId>
    <maintenanceStatus>new</maintenanceStatus>
    <maintenanceAgency>
      <agencyName>Metroon sample</agencyName>
    </maintenanceAgency>
    <languageDeclaration>
      <language languageCode="eng">English</language>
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
      <entityType>corporateBody</entityType>
      <nameEntry xml:lang="eng">
        <part>Canada. Dept. of Railways and Canals</part>
      </nameEntry>
    </identity>
    <description>
      <existDates>
        <dateRange>
          <fromDate standardDate="1879-05-15">1879-05-15</fromDate>
          <toDate standardDate="1936-11-02">1936-11-02</toDate>
        </dateRange>
      </existDates>
      <place>
        <placeEntry xml:lang="eng">Canada</placeEntry>
      </place>
      <function>
        <term xml:lang="eng">Railways</term>
      </function>
      <function>
        <term xml:lang="eng">Canals</term>
      </function>
      <biogHist>
        <p xml:lang="eng">The department took over railways and canals from Public Works in 1879. The Department of Transport succeeded it in 1936.</p>
      </biogHist>
    </description>
    <relations>
      <cpfRelation cpfRelationType="temporal-earlier" xlink:type="simple">
        <relationEntry>Canada. Dept. of Public Works</relationEntry>
        <date standardDate="1879-05-15">1879-05-15</date>
      </cpfRelation>
      <cpfRelation cpfRelationType="temporal-later" xlink:type="simple">
        <relationEntry>Canada. Dept. of Transport</relationEntry>
        <date standardDate="1936-11-02">1936-11-02</date>
      </cpfRelation>
    </relations>
  </cpfDescription>
</eac-cpf>
