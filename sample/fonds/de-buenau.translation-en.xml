<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="urn:isbn:1-931666-22-9">
  <eadheader>
    <eadid countrycode="DE" mainagencycode="0310011">SAMPLE-DE-BUENAU#ENG</eadid>
    <filedesc>
      <titlestmt>
        <titleproper>Family papers of the Counts and Barons von Bünau (deposit)</titleproper>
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
      <unitid>12579</unitid>
      <unittitle>Family papers of the Counts and Barons von Bünau (deposit)</unittitle>
      <origination>
        <famname authfilenumber="SAMPLE-DE-BUENAU">Counts and Barons von Bünau</famname>
      </origination>
      <repository>
        <corpname>Sächsisches Staatsarchiv – Hauptstaatsarchiv Dresden</corpname>
      </repository>
    </did>
    <scopecontent>
      <p>The archive of the von Bünau family, held on deposit.</p>
    </scopecontent>
    <odd type="classification">
      <p>Deposit, family archive</p>
    </odd>
    <odd type="relationshipDates">
      <p>17th-20th century</p>
    </odd>
  </archdesc>
</ead>
