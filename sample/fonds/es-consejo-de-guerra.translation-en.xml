<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="urn:isbn:1-931666-22-9">
  <eadheader>
    <eadid countrycode="ES" mainagencycode="ES.47161.AGS">SAMPLE-ES-CONSEJO-DE-GUERRA#ENG</eadid>
    <filedesc>
      <titlestmt>
        <titleproper>Council of War</titleproper>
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
      <unitid>10</unitid>
      <unittitle>Council of War</unittitle>
      <unitdate normal="1386/1706">1386-1706</unitdate>
      <origination>
        <corpname authfilenumber="ES47161AGS-RA00001">Council of War (Spain)</corpname>
      </origination>
      <repository>
        <corpname>Archivo General de Simancas</corpname>
      </repository>
    </did>
    <scopecontent>
      <p>Records of the Council of War. The oldest predate the Council itself.</p>
    </scopecontent>
    <relatedmaterial>
      <p>See the War Depot records at the General Military Archive of Madrid.</p>
    </relatedmaterial>
    <controlaccess>
      <subject>Military administration</subject>
      <geogname>Spain</geogname>
    </controlaccess>
  </archdesc>
</ead>
