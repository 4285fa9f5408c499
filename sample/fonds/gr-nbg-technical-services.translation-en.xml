<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="urn:isbn:1-931666-22-9">
  <eadheader>
    <eadid countrycode="GR" mainagencycode="GR HA-NBG">SAMPLE-GR-NBG-TECHNICAL-SERVICES#ENG</eadid>
    <filedesc>
      <titlestmt>
        <titleproper>Technical Services</titleproper>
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
      <unitid>A1/Σ37</unitid>
      <unittitle>Technical Services</unittitle>
      <unitdate>1905-</unitdate>
      <origination>
        <corpname authfilenumber="SAMPLE-GR-NBG-TECH">Technical Services of the National Bank of Greece</corpname>
      </origination>
      <repository>
        <corpname>Ιστορικό Αρχείο Εθνικής Τράπεζας της Ελλάδος</corpname>
      </repository>
    </did>
    <scopecontent>
      <p>Records of the bank’s technical services, including studies of hydroelectric power.</p>
    </scopecontent>
    <accessrestrict>
      <p>Material up to 1953 is open, apart from some plans.</p>
    </accessrestrict>
    <controlaccess>
      <subject>Hydroelectric power</subject>
      <subject>Banks</subject>
    </controlaccess>
    <dsc>
      <c level="subseries" id="c-1">
        <did>
          <unitid>A1/Σ37/Y1</unitid>
          <unittitle>White coal (water power)</unittitle>
          <unitdate normal="1919/1950">1919-1950</unitdate>
          <origination>
            <corpname>Greek Syndicate for Hydroelectric Studies and Works in Western Macedonia and Central Greece</corpname>
          </origination>
          <origination>
            <corpname>Committee for the Study of the Energy Sources of Greece</corpname>
          </origination>
          <origination>
            <corpname>National Bank of Greece. Mechanical Engineering Service</corpname>
          </origination>
        </did>
        <c level="file" id="c-1-1">
          <did>
            <unitid>A1/Σ37/Y1/Φ16</unitid>
            <unittitle>Water power in Achaea: the Krathis</unittitle>
            <unitdate normal="1923">1923</unitdate>
            <physdesc>
              <extent>14 documents, 24 pages</extent>
            </physdesc>
          </did>
          <controlaccess>
            <geogname>Achaea</geogname>
          </controlaccess>
        </c>
        <c level="item" id="c-1-2">
          <did>
            <unitid>A1/Σ37/Y1/B10</unitid>
            <unittitle>General report on restoring the mountain basin of the Vouraikos torrent</unittitle>
            <unitdate normal="1939">1939</unitdate>
            <physdesc>
              <extent>35 pages</extent>
            </physdesc>
            <origination>
              <persname>Georgopoulos, Georgios</persname>
            </origination>
          </did>
        </c>
      </c>
    </dsc>
  </archdesc>
</ead>
