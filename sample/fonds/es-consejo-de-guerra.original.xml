<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="urn:isbn:1-931666-22-9">
  <eadheader>
    <eadid countrycode="ES" mainagencycode="ES.47161.AGS">SAMPLE-ES-CONSEJO-DE-GUERRA</eadid>
    <filedesc>
      <titlestmt>
        <titleproper>Consejo de Guerra</titleproper>
      </titlestmt>
      <publicationstmt>
        <publisher>Metroon sample</publisher>
      </publicationstmt>
    </filedesc>
    <profiledesc>
      <langusage>
        <language langcode="spa">Español</language>
      </langusage>
    </profiledesc>
  </eadheader>
  <archdesc level="fonds">
    <did>
      <unitid>10</unitid>
      <unittitle>Consejo de Guerra</unittitle>
      <unitdate normal="1386/1706">1386-1706</unitdate>
      <origination>
        <corpname authfilenumber="ES47161AGS-RA00001">Consejo de Guerra</corpname>
      </origination>
      <repository>
        <corpname>Archivo General de Simancas</corpname>
      </repository>
    </did>
    <scopecontent>
      <p>Documentos del Consejo de Guerra. Los más antiguos son anteriores al propio Consejo.</p>
    </scopecontent>
    <relatedmaterial>
      <p>Véase el Depósito de la Guerra, en el Archivo General Militar de Madrid.</p>
    </relatedmaterial>
    <controlaccess>
      <subject>Administración militar</subject>
      <geogname>España</geogname>
    </controlaccess>
  </archdesc>
</ead>
