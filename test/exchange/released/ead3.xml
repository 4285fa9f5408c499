<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="http://ead3.archivists.org/schema/" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://ead3.archivists.org/schema/ https://www.loc.gov/ead/ead3.xsd" lang="eng" altrender="metroon">
<control langencoding="iso639-2b" scriptencoding="iso15924" dateencoding="iso8601" countryencoding="iso3166-1" repositoryencoding="iso15511">
<recordid instanceurl="https://example.org/en/descriptions/abcdefgh0120">abcdefgh0120</recordid>
<filedesc>
<titlestmt>
<titleproper altrender="outdated:fr">Harbour  papers;</titleproper>
<titleproper lang="fre" altrender="translation">Papiers du port</titleproper>
</titlestmt>
<publicationstmt>
<publisher>The Directory</publisher>
<date normal="2026-01-02">2026-01-02</date>
</publicationstmt>
</filedesc>
<maintenancestatus value="derived"/>
<maintenanceagency countrycode="GB">
<agencycode>GB-1</agencycode>
<agencyname>Port Archives</agencyname>
</maintenanceagency>
<languagedeclaration><language langcode="eng">English</language><script scriptcode="Latn"/></languagedeclaration>
<languagedeclaration><language langcode="fre">French</language><script scriptcode="Latn"/></languagedeclaration>
<conventiondeclaration><citation encodinganalog="3.7.2">ISAD(G)</citation></conventiondeclaration>
<maintenancehistory>
<maintenanceevent><eventtype value="derived"/><eventdatetime standarddatetime="2026-01-02">2026-01-02</eventdatetime><agenttype value="machine"/><agent>Metroon</agent></maintenanceevent>
</maintenancehistory>
</control>
<archdesc id="u-abcdefgh0120" level="fonds" relatedencoding="ISAD(G)v2">
<did>
<unitid countrycode="GB" repositorycode="GB-1" encodinganalog="3.1.1">DH</unitid>
<unitid localtype="alternative" label="Old number">12</unitid>
<unittitle encodinganalog="3.1.2" altrender="outdated:fr; exact:Harbour %20papers%3B; check:4te2bc">Harbour  papers;</unittitle>
<unittitle localtype="parallel" encodinganalog="3.1.2" lang="fre" altrender="translation">Papiers du port</unittitle>
<unitdate normal="1900/2999" encodinganalog="3.1.3" altrender="bulk:1910/1920">c. 1900-</unitdate>
<unitdate encodinganalog="3.1.3" altrender="bounds:/">1066</unitdate>
<physdesc encodinganalog="3.1.5">3 boxes</physdesc>
<origination encodinganalog="3.2.1">
<persname relator="collector"><part>Quay, Ann</part></persname>
<persname relator="collector" lang="fre" altrender="translation"><part>Quai, Anne</part></persname>
</origination>
<repository altrender="country:GB">
<corpname identifier="GB-1"><part>Port Archives</part></corpname>
<address>
<addressline>1 Quay Street</addressline>
<addressline>HU1 1AA Hull</addressline>
</address>
</repository>
<langmaterial encodinganalog="3.4.3"><language langcode="eng">English</language><language langcode="por" altrender="tag:pt-BR">Brazilian Portuguese</language><descriptivenote><p>Some shorthand.</p></descriptivenote></langmaterial>
</did>
<scopecontent encodinganalog="3.3.1" altrender="exact:_Logs_ and maps.%0A%0A- one%0A- two; check:1jqhfko"><p><emph render="italic">Logs</emph> and maps.</p><list listtype="unordered"><item>one</item><item>two</item></list></scopecontent>
<scopecontent encodinganalog="3.3.1" lang="fre" altrender="translation"><p>Journaux.</p></scopecontent>
<processinfo encodinganalog="3.7.2" lang="fre" altrender="translation"><head>Rules or conventions</head><p>Norme ISAD(G)</p></processinfo>
<processinfo encodinganalog="3.7.3"><head>Dates of description</head><p>2020</p></processinfo>
<odd localtype="relationshipDates" altrender="bounds:1945/"><head>Dates of the relationship</head><p>since the war</p></odd>
<controlaccess>
<geogname><part>London</part></geogname>
<geogname lang="fre" altrender="translation"><part>Londres</part></geogname>
</controlaccess>
<dsc>
<c id="u-abcdefgh0121" level="otherlevel" otherlevel="Liasse" lang="fre" altrender="level:liasse; level-fr:Liasse">
<did>
<unittitle encodinganalog="3.1.2">Plans</unittitle>
<container>Box 4</container>
<dao daotype="unknown" href="https://example.org/plans" linktitle="Scans"/>
</did>
</c>
</dsc>
</archdesc>
</ead>
