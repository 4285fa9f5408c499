<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="urn:isbn:1-931666-22-9" xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="urn:isbn:1-931666-22-9 http://www.loc.gov/ead/ead.xsd" altrender="lang:en; metroon">
<eadheader langencoding="iso639-2b" scriptencoding="iso15924" dateencoding="iso8601" countryencoding="iso3166-1" repositoryencoding="iso15511">
<eadid countrycode="GB" mainagencycode="GB-1" identifier="GB-1_abcdefgh0120" url="https://example.org/en/descriptions/abcdefgh0120">abcdefgh0120</eadid>
<filedesc>
<titlestmt>
<titleproper altrender="outdated:fr">Harbour  papers;</titleproper>
<titleproper altrender="lang:fr; translation">Papiers du port</titleproper>
</titlestmt>
<publicationstmt>
<publisher>The Directory</publisher>
<date normal="2026-01-02">2026-01-02</date>
</publicationstmt>
</filedesc>
<profiledesc>
<creation>Metroon</creation>
<langusage><language langcode="eng" scriptcode="Latn">English</language>, <language langcode="fre" scriptcode="Latn">French</language></langusage>
<descrules encodinganalog="3.7.2">ISAD(G)</descrules>
</profiledesc>
</eadheader>
<archdesc id="u-abcdefgh0120" level="fonds" relatedencoding="ISAD(G)v2">
<did>
<unitid countrycode="GB" repositorycode="GB-1" encodinganalog="3.1.1">DH</unitid>
<unitid type="alternative" label="Old number">12</unitid>
<unittitle encodinganalog="3.1.2" altrender="outdated:fr; exact:Harbour %20papers%3B; check:4te2bc">Harbour  papers;</unittitle>
<unittitle type="parallel" encodinganalog="3.1.2" altrender="lang:fr; translation">Papiers du port</unittitle>
<unitdate normal="1900/2999" encodinganalog="3.1.3" altrender="bulk:1910/1920">c. 1900-</unitdate>
<unitdate encodinganalog="3.1.3" altrender="bounds:/">1066</unitdate>
<physdesc encodinganalog="3.1.5"><extent>3 boxes</extent></physdesc>
<origination encodinganalog="3.2.1">
<persname role="collector">Quay, Ann</persname>
<persname role="collector" altrender="lang:fr; translation">Quai, Anne</persname>
</origination>
<repository altrender="country:GB">
<corpname authfilenumber="GB-1">Port Archives</corpname>
<address>
<addressline>1 Quay Street</addressline>
<addressline>HU1 1AA Hull</addressline>
</address>
</repository>
<langmaterial encodinganalog="3.4.3"><language langcode="eng">English</language>, <language langcode="por" altrender="tag:pt-BR">Brazilian Portuguese</language></langmaterial>
<langmaterial encodinganalog="3.4.3">Some shorthand.</langmaterial>
</did>
<scopecontent encodinganalog="3.3.1" altrender="exact:_Logs_ and maps.%0A%0A- one%0A- two; check:1jqhfko"><p><emph render="italic">Logs</emph> and maps.</p><list type="marked"><item>one</item><item>two</item></list></scopecontent>
<scopecontent encodinganalog="3.3.1" altrender="lang:fr; translation"><p>Journaux.</p></scopecontent>
<processinfo encodinganalog="3.7.2" altrender="lang:fr; translation"><head>Rules or conventions</head><p>Norme ISAD(G)</p></processinfo>
<processinfo encodinganalog="3.7.3"><head>Dates of description</head><p>2020</p></processinfo>
<odd type="relationshipDates" altrender="bounds:1945/"><head>Dates of the relationship</head><p>since the war</p></odd>
<controlaccess>
<geogname>London</geogname>
<geogname altrender="lang:fr; translation">Londres</geogname>
</controlaccess>
<dsc>
<c id="u-abcdefgh0121" level="otherlevel" otherlevel="liasse" altrender="lang:fr; level:liasse; level-fr:Liasse">
<did>
<unittitle encodinganalog="3.1.2">Plans</unittitle>
<container>Box 4</container>
<dao xlink:type="simple" xlink:href="https://example.org/plans" xlink:title="Scans"/>
</did>
</c>
</dsc>
</archdesc>
</ead>
