<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="urn:isbn:1-931666-22-9">
  <eadheader>
    <eadid countrycode="GR" mainagencycode="GRGSA-CSA">SAMPLE-GR-TSOUDEROS-GSA</eadid>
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
      <unitdate normal="1941/1948">1941-1948</unitdate>
      <origination>
        <persname authfilenumber="SAMPLE-GR-TSOUDEROS">Τσουδερός, Εμμανουήλ</persname>
      </origination>
      <repository>
        <corpname>Γενικά Αρχεία του Κράτους</corpname>
      </repository>
    </did>
    <scopecontent>
      <p>Το μέρος των χαρτιών του Τσουδερού που καλύπτει τα έτη 1941-1948.</p>
    </scopecontent>
    <separatedmaterial>
      <p>Τα χαρτιά των ετών 1948-1954 βρίσκονται στη Γεννάδειο Βιβλιοθήκη.</p>
    </separatedmaterial>
    <controlaccess>
      <geogname>Ελλάδα</geogname>
    </controlaccess>
  </archdesc>
</ead>
