<?xml version="1.0" encoding="UTF-8"?>
<eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink">
  <control>
    <recordId>SAMPLE-GR-MARKET</recordId>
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
      <entityType>corporateBody</entityType>
      <nameEntryParallel>
        <nameEntry xml:lang="gre">
          <part>Υπουργείο Εσωτερικών, Υφυπουργείο Αγορανομίας (1938-1941)</part>
        </nameEntry>
        <nameEntry xml:lang="eng">
          <part>Ministry of the Interior, Under-Ministry of Market Control (1938-1941)</part>
        </nameEntry>
      </nameEntryParallel>
    </identity>
    <description>
      <existDates>
        <dateRange>
          <fromDate standardDate="1938-05-06">1938-05-06</fromDate>
          <toDate standardDate="1941-05-13">1941-05-13</toDate>
        </dateRange>
      </existDates>
      <place>
        <placeEntry xml:lang="gre">Αθήνα</placeEntry>
      </place>
      <function>
        <term xml:lang="gre">Αγορανομία</term>
      </function>
      <biogHist>
        <p xml:lang="gre">Λειτούργησε στην Αθήνα, μέσα στο Υπουργείο Εσωτερικών. Πήρε τη θέση της Γενικής Διεύθυνσης Αγορανομίας το 1938 και έδωσε τη δική του στο Υπουργείο Επισιτισμού το 1941.</p>
        <p xml:lang="eng">It worked in Athens within the Ministry of the Interior. It replaced the General Directorate of Market Control in 1938 and gave way to the Ministry of Food Supply in 1941.</p>
      </biogHist>
    </description>
    <relations>
      <cpfRelation cpfRelationType="hierarchical-parent" xlink:type="simple">
        <relationEntry>Υπουργείο Εσωτερικών</relationEntry>
        <dateRange>
          <fromDate standardDate="1938">1938</fromDate>
          <toDate standardDate="1941">1941</toDate>
        </dateRange>
      </cpfRelation>
      <cpfRelation cpfRelationType="hierarchical-child" xlink:type="simple">
        <relationEntry>Διεύθυνσις Αγορανομίας</relationEntry>
        <dateRange>
          <fromDate standardDate="1938">1938</fromDate>
          <toDate standardDate="1941">1941</toDate>
        </dateRange>
      </cpfRelation>
      <cpfRelation cpfRelationType="hierarchical-child" xlink:type="simple">
        <relationEntry>Διεύθυνσις Άρτου</relationEntry>
        <dateRange>
          <fromDate standardDate="1938">1938</fromDate>
          <toDate standardDate="1941">1941</toDate>
        </dateRange>
      </cpfRelation>
      <cpfRelation cpfRelationType="hierarchical-child" xlink:type="simple">
        <relationEntry>Γραφείο Γενικού Τεχνικού Επιθεωρητή</relationEntry>
        <dateRange>
          <fromDate standardDate="1938">1938</fromDate>
          <toDate standardDate="1941">1941</toDate>
        </dateRange>
      </cpfRelation>
      <cpfRelation cpfRelationType="temporal-earlier" xlink:type="simple" xlink:href="SAMPLE-GR-MARKET-GD">
        <relationEntry>Γενική Διεύθυνσις Αγορανομίας</relationEntry>
        <date standardDate="1938">1938</date>
      </cpfRelation>
      <cpfRelation cpfRelationType="temporal-later" xlink:type="simple" xlink:href="SAMPLE-GR-FOOD">
        <relationEntry>Υπουργείο Επισιτισμού</relationEntry>
        <date standardDate="1941">1941</date>
      </cpfRelation>
      <cpfRelation cpfRelationType="associative" xlink:type="simple">
        <relationEntry>Γενικό Επιτελείο Στρατού, VI Γραφείο</relationEntry>
        <date standardDate="1941">1941</date>
      </cpfRelation>
    </relations>
  </cpfDescription>
</eac-cpf>
