<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="urn:isbn:1-931666-22-9">
  <eadheader>
    <eadid countrycode="GR" mainagencycode="GRGSA-CSA">SAMPLE-GR-MARKET-CONTROL</eadid>
    <filedesc>
      <titlestmt>
        <titleproper>Αρχείο Υφυπουργείου Αγορανομίας</titleproper>
      </titlestmt>
      <publicationstmt>
        <publisher>Metroon sample</publisher>
      </publicationstmt>
    </filedesc>
    <profiledesc>
      <langusage>
        <language langcode="gre">Ελληνικά</language>
      </langusage>
    </profiledesc>
  </eadheader>
  <archdesc level="fonds">
    <did>
      <unitid>ADM_ΥΑ2</unitid>
      <unittitle>Αρχείο Υφυπουργείου Αγορανομίας</unittitle>
      <unitdate normal="1938/1941">1938-1941</unitdate>
      <origination>
        <corpname authfilenumber="SAMPLE-GR-MARKET">Υπουργείο Εσωτερικών, Υφυπουργείο Αγορανομίας (1938-1941)</corpname>
      </origination>
      <repository>
        <corpname>Γενικά Αρχεία του Κράτους</corpname>
      </repository>
    </did>
    <scopecontent>
      <p>Έγγραφα του υφυπουργείου που είχε την ευθύνη της αγορανομίας μέσα στο Υπουργείο Εσωτερικών.</p>
    </scopecontent>
    <controlaccess>
      <subject>Αγορανομία</subject>
      <geogname>Ελλάδα</geogname>
    </controlaccess>
  </archdesc>
</ead>
