<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="urn:isbn:1-931666-22-9">
  <eadheader>
    <eadid countrycode="GR" mainagencycode="GRGSA-CSA">SAMPLE-GR-MARKET-CONTROL#ENG</eadid>
    <filedesc>
      <titlestmt>
        <titleproper>Records of the Under-Ministry of Market Control</titleproper>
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
      <unitid>ADM_ΥΑ2</unitid>
      <unittitle>Records of the Under-Ministry of Market Control</unittitle>
      <unitdate normal="1938/1941">1938-1941</unitdate>
      <origination>
        <corpname authfilenumber="SAMPLE-GR-MARKET">Ministry of the Interior, Under-Ministry of Market Control (1938-1941)</corpname>
      </origination>
      <repository>
        <corpname>Γενικά Αρχεία του Κράτους</corpname>
      </repository>
    </did>
    <scopecontent>
      <p>Records of the under-ministry in charge of market control within the Ministry of the Interior.</p>
    </scopecontent>
    <controlaccess>
      <subject>Market control</subject>
      <geogname>Greece</geogname>
    </controlaccess>
  </archdesc>
</ead>
