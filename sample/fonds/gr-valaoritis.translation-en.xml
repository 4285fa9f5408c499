<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="urn:isbn:1-931666-22-9">
  <eadheader>
    <eadid countrycode="GR" mainagencycode="GR ELIA-MIET">SAMPLE-GR-VALAORITIS#ENG</eadid>
    <filedesc>
      <titlestmt>
        <titleproper>Valaoritis family papers</titleproper>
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
      <unitid>028</unitid>
      <unittitle>Valaoritis family papers</unittitle>
      <unitdate normal="1678/1979">1678-1979, mainly 1800-1914</unitdate>
      <origination>
        <famname authfilenumber="SAMPLE-GR-VALAORITIS">Valaoritis family</famname>
      </origination>
      <repository>
        <corpname>Ελληνικό Λογοτεχνικό και Ιστορικό Αρχείο</corpname>
      </repository>
    </did>
    <scopecontent>
      <p>Three centuries of papers of a family from Lefkada.</p>
    </scopecontent>
    <relatedmaterial>
      <p>The same holder has the family’s photographs (VALA). The papers of Ioannis Valaoritis (FO1S2SS4) are at the Historical Archive of the National Bank of Greece.</p>
    </relatedmaterial>
    <controlaccess>
      <geogname>Lefkada</geogname>
    </controlaccess>
  </archdesc>
</ead>
