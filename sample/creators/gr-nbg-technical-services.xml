<?xml version="1.0" encoding="UTF-8"?>
<eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink">
  <control>
    <recordId>SAMPLE-GR-NBG-TECH</recordId>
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
          <part>Τεχνικές Υπηρεσίες της Εθνικής Τράπεζας της Ελλάδος</part>
        </nameEntry>
        <nameEntry xml:lang="eng">
          <part>Technical Services of the National Bank of Greece</part>
        </nameEntry>
      </nameEntryParallel>
      <nameEntry xml:lang="gre">
        <part>Ειδικό Τεχνικό Γραφείο</part>
        <useDates>
          <dateRange>
            <fromDate standardDate="1918">1918</fromDate>
            <toDate standardDate="1943">1943</toDate>
          </dateRange>
        </useDates>
        <alternativeForm>local</alternativeForm>
      </nameEntry>
      <nameEntry xml:lang="gre">
        <part>Τεχνικό Τμήμα</part>
        <useDates>
          <dateRange>
            <fromDate standardDate="1918">1918</fromDate>
            <toDate standardDate="1943">1943</toDate>
          </dateRange>
        </useDates>
        <alternativeForm>local</alternativeForm>
      </nameEntry>
      <nameEntry xml:lang="gre">
        <part>Γραφείο Τεχνικών Υπηρεσιών</part>
        <useDates>
          <dateRange>
            <fromDate standardDate="1943">1943</fromDate>
            <toDate standardDate="1956">1956</toDate>
          </dateRange>
        </useDates>
        <alternativeForm>local</alternativeForm>
      </nameEntry>
      <nameEntry xml:lang="gre">
        <part>Υποδιεύθυνση Τεχνικών Έργων</part>
        <useDates>
          <dateRange>
            <fromDate standardDate="1956">1956</fromDate>
            <toDate standardDate="1973">1973</toDate>
          </dateRange>
        </useDates>
        <alternativeForm>local</alternativeForm>
      </nameEntry>
      <nameEntry xml:lang="gre">
        <part>Διεύθυνση Τεχνικών Υπηρεσιών</part>
        <useDates>
          <dateRange>
            <fromDate standardDate="1973">1973</fromDate>
          </dateRange>
        </useDates>
        <alternativeForm>local</alternativeForm>
      </nameEntry>
    </identity>
    <description>
      <function>
        <term xml:lang="gre">Τεχνικά έργα</term>
      </function>
      <biogHist>
        <p xml:lang="gre">Η τεχνική μονάδα της Εθνικής Τράπεζας εμφανίζεται ως γραφείο ή τμήμα το 1918, μετονομάζεται το 1943 και γίνεται υποδιεύθυνση το 1956 και διεύθυνση το 1973.</p>
        <p xml:lang="eng">The technical unit of the National Bank appears as an office or department in 1918, is renamed in 1943, and becomes a sub-directorate in 1956 and a directorate in 1973.</p>
      </biogHist>
    </description>
    <relations>
      <cpfRelation cpfRelationType="hierarchical-parent" xlink:type="simple">
        <relationEntry>Εθνική Τράπεζα της Ελλάδος</relationEntry>
      </cpfRelation>
    </relations>
  </cpfDescription>
</eac-cpf>
