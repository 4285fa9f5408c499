<?xml version="1.0" encoding="UTF-8"?>
<eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="urn:isbn:1-931666-33-4 https://eac.staatsbibliothek-berlin.de/schema/cpf.xsd" xml:lang="en">
<control>
<recordId>GB_1_17</recordId>
<otherRecordId localType="recordId">GB 1/17</otherRecordId>
<maintenanceStatus>derived</maintenanceStatus>
<publicationStatus>approved</publicationStatus>
<maintenanceAgency><agencyName xml:lang="en">Port Archives</agencyName><agencyName xml:lang="fr">Archives du port</agencyName></maintenanceAgency>
<languageDeclaration><language languageCode="und"/><script scriptCode="Grek"/></languageDeclaration>
<conventionDeclaration><citation xml:lang="en">ISAAR(CPF)</citation></conventionDeclaration>
<conventionDeclaration><abbreviation>House_rules</abbreviation><citation>House rules</citation></conventionDeclaration>
<localTypeDeclaration><abbreviation>metroon</abbreviation><citation>Local types of Metroon. Each localControl gives the exact value of a field, or says that it is unstated.</citation></localTypeDeclaration>
<localControl localType="metroon:text/datesOfExistence/to@a6fae663"><term>1950</term></localControl>
<localControl localType="metroon:unstated/entityType@4e1d8120"><term>entityType</term></localControl>
<localControl localType="metroon:text/history/texts/en@31915df1"><term>### Youth

A _pilot_.
See [more](https://example.org/q).</term></localControl>
<localControl localType="metroon:text/otherNames/0/rules@139bfea6"><term>House rules</term></localControl>
<localControl localType="metroon:json/toComplete@74234e98"><term>true</term></localControl>
<maintenanceHistory>
<maintenanceEvent><eventType>unknown</eventType><eventDateTime xml:lang="en" standardDateTime="2001-02-03">2001-02-03</eventDateTime><agentType>unknown</agentType><agent/></maintenanceEvent>
<maintenanceEvent><eventType>unknown</eventType><eventDateTime xml:lang="en">spring 2004</eventDateTime><agentType>unknown</agentType><agent/></maintenanceEvent>
<maintenanceEvent><eventType>derived</eventType><eventDateTime standardDateTime="2026-01-02">2026-01-02</eventDateTime><agentType>machine</agentType><agent>The Directory</agent></maintenanceEvent>
</maintenanceHistory>
</control>
<cpfDescription>
<identity>
<entityType>person</entityType>
<nameEntryParallel localType="authorized">
<nameEntry xml:lang="en"><part>Quay, Ann</part></nameEntry>
<nameEntry xml:lang="fr"><part>Quai, Anne</part></nameEntry>
</nameEntryParallel>
<nameEntry xml:lang="en" localType="other"><part>Nancy</part><alternativeForm>House_rules</alternativeForm></nameEntry>
<descriptiveNote><p>The type of entity is not recorded. EAC-CPF requires one, so it was assumed from the name.</p></descriptiveNote>
</identity>
<description>
<existDates><date notBefore="1880" notAfter="1950">fl. 1900</date></existDates>
<functions>
<function><term xml:lang="en">Pilot</term><descriptiveNote>
<p xml:lang="en">At sea.
In port.</p>
</descriptiveNote></function>
<function localType="translation"><term xml:lang="fr">Pilote</term></function>
</functions>
<biogHist xml:lang="en" localType="prose">
<p><span localType="heading" style="font-weight:bold">Youth</span></p>
<p>A <span style="font-style:italic">pilot</span>.
See <span localType="link">more</span><span localType="address"> (https://example.org/q)</span>.</p>
</biogHist>
<biogHist xml:lang="fr" localType="prose">
<p>Pilote.</p>
</biogHist>
</description>
<relations>
<cpfRelation cpfRelationType="temporal-earlier" xlink:type="simple" xlink:href="GB-1-16"><relationEntry xml:lang="en">Wharf, Tom</relationEntry></cpfRelation>
</relations>
</cpfDescription>
</eac-cpf>
