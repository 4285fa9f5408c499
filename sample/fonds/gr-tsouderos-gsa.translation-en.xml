<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="urn:isbn:1-931666-22-9">
  <eadheader>
    <eadid countrycode="GR" mainagencycode="GRGSA-CSA">SAMPLE-GR-TSOUDEROS-GSA#ENG</eadid>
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
      <unitdate normal="1941/1948">1941-1948</unitdate>
      <origination>
        <persname authfilenumber="SAMPLE-GR-TSOUDEROS">Tsouderos, Emmanouil</persname>
      </origination>
      <repository>
        <corpname>Γενικά Αρχεία του Κράτους</corpname>
      </repository>
    </did>
    <scopecontent>
      <p>The part of the papers of Tsouderos that covers 1941-1948.</p>
    </scopecontent>
    <separatedmaterial>
      <p>The papers for 1948-1954 are at the Gennadius Library.</p>
    </separatedmaterial>
    <controlaccess>
      <geogname>Greece</geogname>
    </controlaccess>
  </archdesc>
</ead>
