<?xml version="1.0" encoding="UTF-8"?>
<eag xmlns="http://www.archivesportaleurope.net/Portal/profiles/eag_2012/" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.archivesportaleurope.net/Portal/profiles/eag_2012/ http://www.archivesportaleurope.net/Portal/profiles/eag_2012.xsd" audience="external">
<!-- EAG requires what this record does not state, so these are placeholders and not facts: accessibility, opening, access/@question, restaccess -->
<control>
<recordId source="metroon:generated;sum=7894">GB-1</recordId>
<otherRecordId source="metroon:key" localType="metroon">abcdefgh0123</otherRecordId>
<maintenanceAgency>
<agencyCode source="metroon:placeholder;sum=e3b0"/>
<agencyName source="metroon:generated;sum=4749">The Directory</agencyName>
</maintenanceAgency>
<maintenanceStatus>new</maintenanceStatus>
<maintenanceHistory>
<maintenanceEvent>
<agent>The Directory</agent>
<agentType>machine</agentType>
<eventDateTime standardDateTime="2026-01-02T03:04:05.000Z">2026-01-02</eventDateTime>
<eventType>published</eventType>
</maintenanceEvent>
</maintenanceHistory>
<languageDeclarations>
<languageDeclaration><language languageCode="eng"/><script scriptCode="Latn"/></languageDeclaration>
<languageDeclaration><language languageCode="fre"/><script scriptCode="Latn"/></languageDeclaration>
</languageDeclarations>
<conventionDeclaration>
<citation xml:lang="eng" source="metroon:rules">ISDIAH</citation>
</conventionDeclaration>
<localControl localType="detailLevel"><term>extended</term></localControl>
<localTypeDeclaration>
<citation xml:lang="eng" source="metroon:generated;sum=0392">Metroon’s fields. The attribute source names the field that an element holds. Those for which EAG has no element follow.</citation>
<descriptiveNote>
<p source="metroon:originalCulture">en</p>
<p source="metroon:aliasSchemes">archon</p>
<p source="metroon:aliases;item=1">Q1</p>
<p source="metroon:otherNameDates">c. 1900</p>
<p source="metroon:otherNameBounds">1895/1905</p>
<p source="metroon:holderKind">corporate</p>
<p source="metroon:relatedIds">0123456789ab</p>
<p xml:lang="eng" source="metroon:contactRole">Archivist</p>
<p source="metroon:personContactKinds">email</p>
<p source="metroon:personContactOwners">1</p>
<p source="metroon:siteKind;site=1">visiting</p>
<p source="metroon:openingHours;site=1">Mo-Fr 09:00-17:00</p>
<p source="metroon:readersCard;site=1">yes</p>
<p source="metroon:cafe;site=1">yes</p>
<p xml:lang="eng" source="metroon:phoneLabel;site=1;item=1">Bookings</p>
<p xml:lang="eng" source="metroon:websiteLabel;site=1">Home</p>
<p source="metroon:siteKind;site=2">branch</p>
<p source="metroon:siteKind;site=3">postal</p>
<p source="metroon:recordFingerprint">m22722d949fa5802c-e3b0c4</p>
</descriptiveNote>
</localTypeDeclaration>
<publicationStatus>approved</publicationStatus>
</control>
<archguide>
<identity>
<repositorid countrycode="GB" repositorycode="GB-1"/>
<otherRepositorId source="metroon:aliases">77</otherRepositorId>
<autform xml:lang="eng" source="metroon:name">Port Archives</autform>
<parform xml:lang="fre" source="metroon:name">Archives du port</parform>
<nonpreform xml:lang="eng" source="metroon:otherNames">Dock Records<useDates><dateRange><fromDate standardDate="1895" source="metroon:generated;sum=5932">1895</fromDate><toDate standardDate="1905" source="metroon:generated;sum=56a3">1905</toDate></dateRange></useDates></nonpreform>
<nonpreform xml:lang="eng" source="metroon:otherNames;item=1">Quay Office</nonpreform>
</identity>
<desc>
<repositories>
<repository>
<geogarea>Europe</geogarea>
<location localType="visitors address" latitude="53.74" longitude="-0.33">
<country xml:lang="eng" source="metroon:generated;site=1;of=siteCountry;sum=8d23">United Kingdom</country>
<municipalityPostalcode xml:lang="eng" source="metroon:city;site=1;code=2">HU1 1AA Hull</municipalityPostalcode>
<street xml:lang="eng" source="metroon:street;site=1">1 Quay Street</street>
</location>
<location localType="visitors address" latitude="53.74" longitude="-0.33">
<country xml:lang="fre" source="metroon:generated;site=1;of=siteCountry;sum=6426">Royaume-Uni</country>
<municipalityPostalcode xml:lang="eng" source="metroon:city;site=1;code=2">HU1 1AA Hull</municipalityPostalcode>
<street xml:lang="fre" source="metroon:street;site=1">1 rue du Quai</street>
</location>
<location localType="postal address">
<country xml:lang="eng" source="metroon:generated;site=3;of=siteCountry;sum=8d23">United Kingdom</country>
<municipalityPostalcode xml:lang="eng" source="metroon:city;site=3">Hull</municipalityPostalcode>
<street xml:lang="eng" source="metroon:street;site=3">PO Box 4</street>
</location>
<telephone source="metroon:phone;site=1">01482 1</telephone>
<telephone source="metroon:phone;site=1;item=1">01482 2</telephone>
<fax source="metroon:fax;site=3">01482 3</fax>
<webpage xml:lang="eng" source="metroon:website;site=1" href="https://example.org/">Home</webpage>
<repositorhist>
<descriptiveNote>
<p xml:lang="eng" source="metroon:history">Founded in 1901.</p>
<p xml:lang="eng" source="metroon:history">Moved  in 1950.</p>
<p xml:lang="fre" source="metroon:history;outdated=1">Fondées en 1901.</p>
</descriptiveNote>
</repositorhist>
<timetable>
<opening xml:lang="eng" source="metroon:generated;site=1;of=openingHours;sum=9102">Monday–Friday: 09:00–17:00; Saturday–Sunday: Closed</opening>
</timetable>
<access question="yes">
<termsOfUse xml:lang="eng" source="metroon:generated;site=1;of=readersCard;sum=9066">Reader’s card needed</termsOfUse>
</access>
<accessibility xml:lang="eng" question="no" source="metroon:placeholder;site=1;sum=bf48">Whether entry is step-free is not stated. Please ask the institution.</accessibility>
<services>
<searchroom>
<contact>
<email source="metroon:personContacts" href="ann@example.org">ann@example.org</email>
<nameEntry><part xml:lang="eng" source="metroon:contactPerson">Ann Quay</part></nameEntry>
</contact>
<workPlaces><num source="metroon:seats;site=1" unit="site">12</num></workPlaces>
<photographAllowance>no</photographAllowance>
<readersTicket xml:lang="eng" source="metroon:generated;site=1;of=readersCard;sum=9066">Reader’s card needed</readersTicket>
</searchroom>
<techservices>
<reproductionser question="yes">
<digitalser question="yes"/>
</reproductionser>
</techservices>
<recreationalServices>
<refreshment>
<descriptiveNote>
<p xml:lang="eng" source="metroon:generated;site=1;of=cafe;sum=7347">Café</p>
</descriptiveNote>
</refreshment>
</recreationalServices>
</services>
<descriptiveNote>
<p xml:lang="eng" source="metroon:collectingPolicies">Ships and their crews.</p>
</descriptiveNote>
</repository>
<repository>
<repositoryName xml:lang="eng" source="metroon:siteName;site=2">Annexe</repositoryName>
<repositoryRole>Branch</repositoryRole>
<geogarea>Europe</geogarea>
<location localType="visitors address">
<country xml:lang="eng" source="metroon:generated;site=2;of=siteCountry;sum=8d23">United Kingdom</country>
<municipalityPostalcode xml:lang="eng" source="metroon:city;site=2">York</municipalityPostalcode>
</location>
<timetable>
<opening xml:lang="eng" source="metroon:placeholder;site=2;sum=be0e">Opening times are not stated.</opening>
</timetable>
<access question="yes">
<restaccess xml:lang="eng" source="metroon:placeholder;site=2;sum=207e">Whether the public has access is not stated. Please ask the institution.</restaccess>
</access>
<accessibility xml:lang="eng" question="no" source="metroon:placeholder;site=2;sum=bf48">Whether entry is step-free is not stated. Please ask the institution.</accessibility>
<accessibility xml:lang="eng" source="metroon:siteAccessibility;site=2" question="no">Ring the bell.</accessibility>
</repository>
</repositories>
</desc>
</archguide>
<relations>
<eagRelation eagRelationType="hierarchical-parent" href="https://example.org/en/institutions/0123456789ab">
<relationEntry xml:lang="eng" source="metroon:relatedNames">Harbour Board</relationEntry>
<descriptiveNote>
<p xml:lang="eng" source="metroon:relationNotes">Since the merger.</p>
</descriptiveNote>
</eagRelation>
</relations>
</eag>
