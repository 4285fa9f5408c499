<?xml version="1.0" encoding="UTF-8"?>
<eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink">
  <control>
    <recordId>SAMPLE-GR-BOUNDOURIS-V</recordId>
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
      <entityType>person</entityType>
      <nameEntryParallel>
        <nameEntry xml:lang="gre">
          <part>Μπουντούρης, Βασίλειος Νικ.</part>
        </nameEntry>
        <nameEntry xml:lang="eng">
          <part>Boundouris, Vasileios Nik.</part>
        </nameEntry>
      </nameEntryParallel>
    </identity>
    <description>
      <existDates>
        <dateRange>
          <fromDate standardDate="1775">1775</fromDate>
          <toDate standardDate="1851">1851</toDate>
        </dateRange>
      </existDates>
      <biogHist>
        <p xml:lang="gre">Μέλος της οικογένειας Μπουντούρη. Τα χαρτιά του αφορούν το εμπόριο, τη ναυτιλία και κτήματα στην Εύβοια.</p>
        <p xml:lang="eng">A member of the Boundouris family. His papers deal with trade, shipping and land on Euboea.</p>
      </biogHist>
    </description>
    <relations>
      <cpfRelation cpfRelationType="family" xlink:type="simple" xlink:href="SAMPLE-GR-BOUNDOURIS">
        <relationEntry>Μπουντούρη, οικογένεια</relationEntry>
      </cpfRelation>
    </relations>
  </cpfDescription>
</eac-cpf>
