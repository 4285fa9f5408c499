<?xml version="1.0" encoding="UTF-8"?>
<eac-cpf xmlns="urn:isbn:1-931666-33-4">
  <control>
    <recordId>SAMPLE-BR-COFRE</recordId>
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
        <sourceEntry>ISAD(G), 2nd edition (International Council on Archives, 2000), examples</sourceEntry>
      </source>
    </sources>
  </control>
  <cpfDescription>
    <identity>
      <entityType>corporateBody</entityType>
      <nameEntryParallel>
        <nameEntry xml:lang="por">
          <part>Brasil. Comissão Especial de Exame do Cofre dos Órfãos</part>
        </nameEntry>
        <nameEntry xml:lang="eng">
          <part>Brazil. Special Commission to Examine the Orphans' Fund</part>
        </nameEntry>
      </nameEntryParallel>
    </identity>
    <description>
      <existDates>
        <dateRange>
          <fromDate standardDate="1916-01">1916-01</fromDate>
        </dateRange>
      </existDates>
      <place>
        <placeEntry xml:lang="por">Brasil</placeEntry>
      </place>
      <function>
        <term xml:lang="por">Exame contábil</term>
      </function>
      <biogHist>
        <p xml:lang="por">Foi formada em janeiro de 1916 para examinar as contas do Cofre dos Órfãos. A fonte consultada não indica quando terminou.</p>
        <p xml:lang="eng">It was formed in January 1916 to examine the accounts of the Orphans' Fund. The source used gives no end date.</p>
      </biogHist>
    </description>
  </cpfDescription>
</eac-cpf>
