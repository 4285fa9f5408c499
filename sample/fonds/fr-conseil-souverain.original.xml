<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="urn:isbn:1-931666-22-9">
  <eadheader>
    <eadid countrycode="FR" mainagencycode="FR/AD971">SAMPLE-FR-CONSEIL-SOUVERAIN</eadid>
    <filedesc>
      <titlestmt>
        <titleproper>Registres du Conseil souverain de la Guadeloupe</titleproper>
      </titlestmt>
      <publicationstmt>
        <publisher>Metroon sample</publisher>
      </publicationstmt>
    </filedesc>
    <profiledesc>
      <langusage>
        <language langcode="fre">Français</language>
      </langusage>
    </profiledesc>
  </eadheader>
  <archdesc level="series">
    <did>
      <unitid>1 B</unitid>
      <unittitle>Registres du Conseil souverain de la Guadeloupe</unittitle>
      <origination>
        <corpname>Conseil souverain de la Guadeloupe</corpname>
      </origination>
      <repository>
        <corpname>Archives départementales de la Guadeloupe</corpname>
      </repository>
    </did>
    <scopecontent>
      <p>Registres tenus par le Conseil souverain.</p>
    </scopecontent>
    <odd type="classification">
      <p>Série d'archives</p>
    </odd>
    <controlaccess>
      <geogname>Guadeloupe</geogname>
    </controlaccess>
  </archdesc>
</ead>
