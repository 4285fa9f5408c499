<?xml version="1.0" encoding="UTF-8"?>
<eac xmlns="https://archivists.org/ns/eac/v2" xmlns:metroon="urn:x-metroon:eac" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="https://archivists.org/ns/eac/v2 https://eac.staatsbibliothek-berlin.de/schema/v2/eac.xsd" languageOfElement="en">
<control maintenanceStatus="derived" publicationStatus="approved" languageEncoding="ietf-bcp-47">
<recordId>GB 1/17</recordId>
<maintenanceAgency><agencyName languageOfElement="en">Port Archives</agencyName><agencyName languageOfElement="fr">Archives du port</agencyName></maintenanceAgency>
<maintenanceHistory>
<maintenanceEvent maintenanceEventType="unknown"><agent agentType="unknown"/><eventDateTime languageOfElement="en" standardDateTime="2001-02-03">2001-02-03</eventDateTime></maintenanceEvent>
<maintenanceEvent maintenanceEventType="unknown"><agent agentType="unknown"/><eventDateTime languageOfElement="en">spring 2004</eventDateTime></maintenanceEvent>
<maintenanceEvent maintenanceEventType="derived"><agent agentType="machine">The Directory</agent><eventDateTime standardDateTime="2026-01-02">2026-01-02</eventDateTime></maintenanceEvent>
</maintenanceHistory>
<languageDeclaration languageCode="und" scriptCode="Grek"/>
<conventionDeclaration><reference languageOfElement="en">ISAAR(CPF)</reference></conventionDeclaration>
<conventionDeclaration id="rules-abcdefgh0124-1"><reference>House rules</reference><shortCode>House_rules</shortCode></conventionDeclaration>
<localTypeDeclaration><reference>Local types of Metroon. Each localControl gives the exact value of a field, or says that it is unstated.</reference><shortCode>metroon</shortCode></localTypeDeclaration>
<localControl localType="metroon:text/datesOfExistence/to@a6fae663"><term>1950</term></localControl>
<localControl localType="metroon:unstated/entityType@4e1d8120"><term>entityType</term></localControl>
<localControl localType="metroon:text/history/texts/en@31915df1"><term>### Youth

A _pilot_.
See [more](https://example.org/q).</term></localControl>
<localControl localType="metroon:text/otherNames/0/rules@139bfea6"><term>House rules</term></localControl>
<localControl localType="metroon:json/toComplete@74234e98"><term>true</term></localControl>
</control>
<cpfDescription>
<identity>
<entityType value="person"/>
<nameEntrySet localType="authorized">
<nameEntry languageOfElement="en" status="authorized" preferredForm="true"><part>Quay, Ann</part></nameEntry>
<nameEntry languageOfElement="fr" status="authorized"><part>Quai, Anne</part></nameEntry>
</nameEntrySet>
<nameEntry languageOfElement="en" localType="other" status="alternative" conventionDeclarationReference="rules-abcdefgh0124-1"><part>Nancy</part></nameEntry>
<descriptiveNote><p>The type of entity is not recorded. EAC-CPF requires one, so it was assumed from the name.</p></descriptiveNote>
</identity>
<description>
<functions>
<function><term languageOfElement="en">Pilot</term><term languageOfElement="fr">Pilote</term><descriptiveNote>
<p languageOfElement="en">At sea.
In port.</p>
</descriptiveNote></function>
</functions>
<existDates><date notBefore="1880" notAfter="1950">fl. 1900</date></existDates>
<biogHist languageOfElement="en" localType="prose">
<p><span localType="heading" style="font-weight:bold">Youth</span></p>
<p>A <span style="font-style:italic">pilot</span>.
See <reference href="https://example.org/q">more</reference>.</p>
</biogHist>
<biogHist languageOfElement="fr" localType="prose">
<p>Pilote.</p>
</biogHist>
</description>
<relations>
<relation><targetEntity targetType="agent" valueURI="GB-1-16"><part languageOfElement="en">Wharf, Tom</part></targetEntity><relationType>temporal-earlier</relationType></relation>
</relations>
</cpfDescription>
</eac>
