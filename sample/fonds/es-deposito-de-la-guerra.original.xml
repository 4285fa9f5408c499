<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="urn:isbn:1-931666-22-9">
  <eadheader>
    <eadid countrycode="ES" mainagencycode="ES28079AGMM">SAMPLE-ES-DEPOSITO-DE-LA-GUERRA</eadid>
    <filedesc>
      <titlestmt>
        <titleproper>Depósito de la Guerra</titleproper>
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
      <unitid>1</unitid>
      <unittitle>Depósito de la Guerra</unittitle>
      <unitdate normal="1568/1738">1568-1738</unitdate>
      <origination>
        <corpname authfilenumber="ES47161AGS-RA00001">Consejo de Guerra</corpname>
      </origination>
      <repository>
        <corpname>Archivo General Militar de Madrid</corpname>
      </repository>
    </did>
    <scopecontent>
      <p>Contiene documentos producidos por el Consejo de Guerra.</p>
    </scopecontent>
    <relatedmaterial>
      <p>Véase el fondo Consejo de Guerra, en el Archivo General de Simancas.</p>
    </relatedmaterial>
    <controlaccess>
      <subject>Administración militar</subject>
      <geogname>España</geogname>
    </controlaccess>
  </archdesc>
</ead>
