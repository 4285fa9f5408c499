<?xml version="1.0" encoding="UTF-8"?>
<eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink">
  <control>
    <recordId>GB-NNAF-F10216</recordId>
    <otherRecordId>GB/NNAF/F10216</otherRecordId>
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
        <sourceEntry>ISAAR(CPF), 2nd edition (International Council on Archives, 2004), examples</sourceEntry>
      </source>
    </sources>
  </control>
  <cpfDescription>
    <identity>
      <entityType>family</entityType>
      <nameEntry xml:lang="eng">
        <part>Noel family, Earls of Gainsborough</part>
      </nameEntry>
      <nameEntry xml:lang="eng">
        <part>Noel family, Barons Noel</part>
        <alternativeForm>local</alternativeForm>
      </nameEntry>
      <nameEntry xml:lang="eng">
        <part>Noel family, Barons Barham</part>
        <alternativeForm>local</alternativeForm>
      </nameEntry>
      <nameEntry xml:lang="eng">
        <part>Noel family, Viscounts Campden</part>
        <alternativeForm>local</alternativeForm>
      </nameEntry>
      <nameEntry xml:lang="eng">
        <part>Noel family, baronets, of Barham Court</part>
        <alternativeForm>local</alternativeForm>
      </nameEntry>
    </identity>
    <description>
      <existDates>
        <date notBefore="1101" notAfter="2000">12th-20th century</date>
      </existDates>
      <place>
        <placeEntry xml:lang="eng">Chipping Campden, Gloucestershire</placeEntry>
      </place>
      <place>
        <placeEntry xml:lang="eng">Titchfield, Hampshire</placeEntry>
      </place>
      <biogHist>
        <p xml:lang="eng">The family can be traced from the 12th century to the 20th and held several titles. Its papers are spread over several record offices and include estate records for Chipping Campden and Titchfield.</p>
      </biogHist>
    </description>
    <relations>
      <cpfRelation cpfRelationType="family" xlink:type="simple">
        <relationEntry>Harington family</relationEntry>
        <date>early 17th century</date>
      </cpfRelation>
      <cpfRelation cpfRelationType="family" xlink:type="simple">
        <relationEntry>Wotton family</relationEntry>
        <date>mid 17th century</date>
      </cpfRelation>
      <cpfRelation cpfRelationType="family" xlink:type="simple">
        <relationEntry>Cavendish-Bentinck family</relationEntry>
        <date>late 17th century</date>
      </cpfRelation>
      <cpfRelation cpfRelationType="family" xlink:type="simple">
        <relationEntry>Wriothesley family</relationEntry>
        <date>late 17th century</date>
      </cpfRelation>
      <cpfRelation cpfRelationType="family" xlink:type="simple">
        <relationEntry>Somerset family</relationEntry>
        <date standardDate="1706">1706</date>
      </cpfRelation>
      <cpfRelation cpfRelationType="family" xlink:type="simple">
        <relationEntry>Noel family of Walcot</relationEntry>
        <date standardDate="1788">1788</date>
      </cpfRelation>
      <cpfRelation cpfRelationType="family" xlink:type="simple">
        <relationEntry>Edwards family of Welham</relationEntry>
        <date standardDate="1798">1798</date>
      </cpfRelation>
    </relations>
  </cpfDescription>
</eac-cpf>
