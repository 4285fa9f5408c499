<?xml version="1.0" encoding="UTF-8"?>
<eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink">
  <control>
    <recordId>BR-AN-E-1r</recordId>
    <otherRecordId>BR AN E 1r</otherRecordId>
    <maintenanceStatus>new</maintenanceStatus>
    <maintenanceAgency>
      <agencyName>Metroon sample</agencyName>
    </maintenanceAgency>
    <languageDeclaration>
      <language languageCode="por">Portuguese</language>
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
      <source>
        <sourceEntry>ISDIAH (International Council on Archives, 2008), examples</sourceEntry>
      </source>
    </sources>
  </control>
  <cpfDescription>
    <identity>
      <entityId localType="repository">BR AN</entityId>
      <entityId localType="CNPJ">04.374.067/0001-47</entityId>
      <entityType>corporateBody</entityType>
      <nameEntryParallel>
        <nameEntry xml:lang="por">
          <part>Arquivo Nacional (Brasil)</part>
        </nameEntry>
        <nameEntry xml:lang="eng">
          <part>National Archives of Brazil</part>
        </nameEntry>
      </nameEntryParallel>
      <nameEntry xml:lang="por">
        <part>Arquivo Público do Império</part>
        <useDates>
          <dateRange>
            <fromDate standardDate="1838">1838</fromDate>
            <toDate standardDate="1890">1890</toDate>
          </dateRange>
        </useDates>
        <alternativeForm>local</alternativeForm>
      </nameEntry>
      <nameEntry xml:lang="por">
        <part>Arquivo Público Nacional</part>
        <useDates>
          <dateRange>
            <fromDate standardDate="1890">1890</fromDate>
            <toDate standardDate="1911">1911</toDate>
          </dateRange>
        </useDates>
        <alternativeForm>local</alternativeForm>
      </nameEntry>
      <nameEntry xml:lang="por">
        <part>Arquivo Nacional</part>
        <useDates>
          <dateRange>
            <fromDate standardDate="1911">1911</fromDate>
          </dateRange>
        </useDates>
        <alternativeForm>local</alternativeForm>
      </nameEntry>
      <nameEntry xml:lang="por">
        <part>Brasil. Arquivo Nacional</part>
        <alternativeForm>local</alternativeForm>
      </nameEntry>
    </identity>
    <description>
      <existDates>
        <dateRange>
          <fromDate standardDate="1838">1838</fromDate>
        </dateRange>
      </existDates>
      <place>
        <placeEntry xml:lang="por">Rio de Janeiro</placeEntry>
      </place>
      <place>
        <placeEntry xml:lang="por">Brasília</placeEntry>
      </place>
      <legalStatus>
        <term xml:lang="por">Órgão do Poder Executivo federal</term>
      </legalStatus>
      <biogHist>
        <p xml:lang="por">Nasceu em 1838 como Arquivo Público do Império e usa o nome atual desde 1911. Tem sede no Rio de Janeiro e uma coordenação regional em Brasília. Em 2000 passou à Casa Civil da Presidência da República.</p>
        <p xml:lang="eng">It began in 1838 as the Public Archive of the Empire and has had its present name since 1911. It is based in Rio de Janeiro, with a regional office in Brasília. In 2000 it came under the Civil House of the Presidency.</p>
      </biogHist>
    </description>
    <relations>
      <cpfRelation cpfRelationType="hierarchical-parent" xlink:type="simple">
        <relationEntry>Brasil. Presidência da República. Casa Civil</relationEntry>
        <dateRange>
          <fromDate standardDate="2000">2000</fromDate>
        </dateRange>
      </cpfRelation>
      <cpfRelation cpfRelationType="associative" xlink:type="simple">
        <relationEntry>Conselho Nacional de Arquivos</relationEntry>
        <dateRange>
          <fromDate standardDate="1991">1991</fromDate>
        </dateRange>
      </cpfRelation>
      <cpfRelation cpfRelationType="associative" xlink:type="simple">
        <relationEntry>International Council on Archives</relationEntry>
        <dateRange>
          <fromDate standardDate="1970">1970</fromDate>
        </dateRange>
      </cpfRelation>
      <cpfRelation cpfRelationType="associative" xlink:type="simple">
        <relationEntry>Asociación Latinoamericana de Archivos</relationEntry>
        <dateRange>
          <fromDate standardDate="1973">1973</fromDate>
        </dateRange>
      </cpfRelation>
    </relations>
  </cpfDescription>
</eac-cpf>
