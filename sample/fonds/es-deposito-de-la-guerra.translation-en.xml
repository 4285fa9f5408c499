<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="urn:isbn:1-931666-22-9">
  <eadheader>
    <eadid countrycode="ES" mainagencycode="ES28079AGMM">SAMPLE-ES-DEPOSITO-DE-LA-GUERRA#ENG</eadid>
    <filedesc>
      <titlestmt>
        <titleproper>War Depot</titleproper>
      </titlestmt>
      <publicationstmt>
        <publisher>Metroon sample</publisher>
      </publicationstmt>
    </filedesc>
    <profiledesc>
      <langusage>
        <language langcode="eng">English</language>
      </langusage>
    </profiledesc>
  </eadheader>
  <archdesc level="fonds">
    <did>
      <unitid>1</unitid>
      <unittitle>War Depot</unittitle>
      <unitdate normal="1568/1738">1568-1738</unitdate>
      <origination>
        <corpname authfilenumber="ES47161AGS-RA00001">Council of War (Spain)</corpname>
      </origination>
      <repository>
        <corpname>Archivo General Militar de Madrid</corpname>
      </repository>
    </did>
    <scopecontent>
      <p>Contains records created by the Council of War.</p>
    </scopecontent>
    <relatedmaterial>
      <p>See the Council of War fonds at the General Archive of Simancas.</p>
    </relatedmaterial>
    <controlaccess>
      <subject>Military administration</subject>
      <geogname>Spain</geogname>
    </controlaccess>
  </archdesc>
</ead>
