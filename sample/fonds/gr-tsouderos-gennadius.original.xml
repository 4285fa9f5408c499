<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="urn:isbn:1-931666-22-9">
  <eadheader>
    <eadid countrycode="GR">SAMPLE-GR-TSOUDEROS-GENNADIUS</eadid>
    <filedesc>
      <titlestmt>
        <titleproper>Αρχείο Εμμανουήλ Τσουδερού</titleproper>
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
      <unittitle>Αρχείο Εμμανουήλ Τσουδερού</unittitle>
      <unitdate normal="1948/1954">1948-1954</unitdate>
      <origination>
        <persname authfilenumber="SAMPLE-GR-TSOUDEROS">Τσουδερός, Εμμανουήλ</persname>
      </origination>
      <repository>
        <corpname>Γεννάδειος Βιβλιοθήκη</corpname>
      </repository>
    </did>
    <scopecontent>
      <p>Το μέρος των χαρτιών του Τσουδερού που καλύπτει τα έτη 1948-1954.</p>
    </scopecontent>
    <separatedmaterial>
      <p>Τα χαρτιά των ετών 1941-1948 βρίσκονται στα Γενικά Αρχεία του Κράτους.</p>
    </separatedmaterial>
    <controlaccess>
      <geogname>Ελλάδα</geogname>
    </controlaccess>
  </archdesc>
</ead>
