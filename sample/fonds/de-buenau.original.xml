<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="urn:isbn:1-931666-22-9">
  <eadheader>
    <eadid countrycode="DE" mainagencycode="0310011">SAMPLE-DE-BUENAU</eadid>
    <filedesc>
      <titlestmt>
        <titleproper>Familiennachlass Grafen und Freiherren von Bünau (D)</titleproper>
      </titlestmt>
      <publicationstmt>
        <publisher>Metroon sample</publisher>
      </publicationstmt>
    </filedesc>
    <profiledesc>
      <langusage>
        <language langcode="ger">Deutsch</language>
      </langusage>
    </profiledesc>
  </eadheader>
  <archdesc level="fonds">
    <did>
      <unitid>12579</unitid>
      <unittitle>Familiennachlass Grafen und Freiherren von Bünau (D)</unittitle>
      <origination>
        <famname authfilenumber="SAMPLE-DE-BUENAU">Grafen und Freiherren von Bünau</famname>
      </origination>
      <repository>
        <corpname>Sächsisches Staatsarchiv – Hauptstaatsarchiv Dresden</corpname>
      </repository>
    </did>
    <scopecontent>
      <p>Das Archiv der Familie von Bünau, als Depositum verwahrt.</p>
    </scopecontent>
    <odd type="classification">
      <p>Depositum, Familienarchiv</p>
    </odd>
    <odd type="relationshipDates">
      <p>17.-20. Jh.</p>
    </odd>
  </archdesc>
</ead>
