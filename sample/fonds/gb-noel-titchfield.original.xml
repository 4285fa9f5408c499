<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="urn:isbn:1-931666-22-9">
  <eadheader>
    <eadid countrycode="GB" mainagencycode="GB0041">SAMPLE-GB-NOEL-TITCHFIELD</eadid>
    <filedesc>
      <titlestmt>
        <titleproper>Titchfield (Hampshire) deeds and estate papers</titleproper>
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
      <unitid>5M53</unitid>
      <unittitle>Titchfield (Hampshire) deeds and estate papers</unittitle>
      <unitdate normal="1201/1800">13th-18th century</unitdate>
      <origination>
        <famname authfilenumber="GB-NNAF-F10216">Noel family, Earls of Gainsborough</famname>
      </origination>
      <repository>
        <corpname>Hampshire Archives and Local Studies</corpname>
      </repository>
    </did>
    <scopecontent>
      <p>Title deeds and estate records for Titchfield, among the papers of the Noel family.</p>
    </scopecontent>
    <relatedmaterial>
      <p>Other record offices hold the family and estate papers (GB 0056 DE 3214) and the Chipping Campden deeds and papers (GB 0040 D329).</p>
    </relatedmaterial>
    <controlaccess>
      <subject>Landed estates</subject>
      <subject>Title deeds</subject>
      <geogname>Titchfield</geogname>
      <geogname>Hampshire</geogname>
    </controlaccess>
  </archdesc>
</ead>
