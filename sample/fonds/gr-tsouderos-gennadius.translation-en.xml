<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="urn:isbn:1-931666-22-9">
  <eadheader>
    <eadid countrycode="GR">SAMPLE-GR-TSOUDEROS-GENNADIUS#ENG</eadid>
    <filedesc>
      <titlestmt>
        <titleproper>Emmanouil Tsouderos papers</titleproper>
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
      <unittitle>Emmanouil Tsouderos papers</unittitle>
      <unitdate normal="1948/1954">1948-1954</unitdate>
      <origination>
        <persname authfilenumber="SAMPLE-GR-TSOUDEROS">Tsouderos, Emmanouil</persname>
      </origination>
      <repository>
        <corpname>Γεννάδειος Βιβλιοθήκη</corpname>
      </repository>
    </did>
    <scopecontent>
      <p>The part of the papers of Tsouderos that covers 1948-1954.</p>
    </scopecontent>
    <separatedmaterial>
      <p>The papers for 1941-1948 are at the General State Archives.</p>
    </separatedmaterial>
    <controlaccess>
      <geogname>Greece</geogname>
    </controlaccess>
  </archdesc>
</ead>
