<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="urn:isbn:1-931666-22-9">
  <eadheader>
    <eadid countrycode="BR" mainagencycode="BR AN">SAMPLE-BR-ARQUIVO-NACIONAL#ENG</eadid>
    <filedesc>
      <titlestmt>
        <titleproper>Records of the National Archives of Brazil</titleproper>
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
      <unitid>AN</unitid>
      <unittitle>Records of the National Archives of Brazil</unittitle>
      <unitdate>1838-</unitdate>
      <origination>
        <corpname authfilenumber="BR-AN-E-1r">National Archives of Brazil</corpname>
      </origination>
      <repository>
        <corpname>Arquivo Nacional (Brasil)</corpname>
      </repository>
    </did>
    <scopecontent>
      <p>Records that the National Archives itself has created since its foundation.</p>
    </scopecontent>
    <odd type="classification">
      <p>The institution’s own fonds</p>
    </odd>
    <odd type="relationshipDates">
      <p>1838-2008</p>
    </odd>
    <controlaccess>
      <subject>Archives</subject>
      <geogname>Brazil</geogname>
    </controlaccess>
  </archdesc>
</ead>
