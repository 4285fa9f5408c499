<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="urn:isbn:1-931666-22-9">
  <eadheader>
    <eadid countrycode="GR" mainagencycode="GR ELIA-MIET">SAMPLE-GR-VALAORITIS</eadid>
    <filedesc>
      <titlestmt>
        <titleproper>Αρχείο οικογένειας Βαλαωρίτη</titleproper>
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
      <unitid>028</unitid>
      <unittitle>Αρχείο οικογένειας Βαλαωρίτη</unittitle>
      <unitdate normal="1678/1979">1678-1979, κυρίως 1800-1914</unitdate>
      <origination>
        <famname authfilenumber="SAMPLE-GR-VALAORITIS">Βαλαωρίτη, οικογένεια</famname>
      </origination>
      <repository>
        <corpname>Ελληνικό Λογοτεχνικό και Ιστορικό Αρχείο</corpname>
      </repository>
    </did>
    <scopecontent>
      <p>Τρεις αιώνες εγγράφων μιας οικογένειας της Λευκάδας.</p>
    </scopecontent>
    <relatedmaterial>
      <p>Ο ίδιος φορέας έχει το φωτογραφικό αρχείο της οικογένειας (VALA). Το αρχείο του Ιωάννη Βαλαωρίτη (FO1S2SS4) βρίσκεται στο Ιστορικό Αρχείο της Εθνικής Τράπεζας.</p>
    </relatedmaterial>
    <controlaccess>
      <geogname>Λευκάδα</geogname>
    </controlaccess>
  </archdesc>
</ead>
