<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="urn:isbn:1-931666-22-9">
  <eadheader>
    <eadid countrycode="FR" mainagencycode="FR/AD971">SAMPLE-FR-CONSEIL-SOUVERAIN#ENG</eadid>
    <filedesc>
      <titlestmt>
        <titleproper>Registers of the Sovereign Council of Guadeloupe</titleproper>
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
  <archdesc level="series">
    <did>
      <unitid>1 B</unitid>
      <unittitle>Registers of the Sovereign Council of Guadeloupe</unittitle>
      <origination>
        <corpname>Sovereign Council of Guadeloupe</corpname>
      </origination>
      <repository>
        <corpname>Archives départementales de la Guadeloupe</corpname>
      </repository>
    </did>
    <scopecontent>
      <p>Registers kept by the Sovereign Council.</p>
    </scopecontent>
    <odd type="classification">
      <p>Archival series</p>
    </odd>
    <controlaccess>
      <geogname>Guadeloupe</geogname>
    </controlaccess>
  </archdesc>
</ead>
