<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="urn:isbn:1-931666-22-9">
  <eadheader>
    <eadid countrycode="CA" mainagencycode="CA OONAD">SAMPLE-CA-RAILWAYS-AND-CANALS</eadid>
    <filedesc>
      <titlestmt>
        <titleproper>Department of Railways and Canals fonds</titleproper>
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
      <unitid>R610-0-3-E</unitid>
      <unittitle>Department of Railways and Canals fonds</unittitle>
      <unitdate normal="1791/1964">1791-1964, predominant 1879-1936</unitdate>
      <physdesc>
        <extent>326.18 m; about 8,500 photographs, 1,000 maps and 58 drawings</extent>
      </physdesc>
      <origination>
        <corpname authfilenumber="SAMPLE-CA-RAILWAYS">Canada. Dept. of Railways and Canals</corpname>
      </origination>
      <repository>
        <corpname>Library and Archives Canada</corpname>
      </repository>
    </did>
    <scopecontent>
      <p>Correspondence, contracts, maps, photographs and drawings of the department in charge of Canada’s railways and canals.</p>
    </scopecontent>
    <odd>
      <p>Former reference: RG43.</p>
    </odd>
    <controlaccess>
      <subject>Railways</subject>
      <subject>Canals</subject>
      <geogname>Canada</geogname>
    </controlaccess>
    <dsc>
      <c level="series" id="c-1">
        <did>
          <unitid>R610-134-2-E</unitid>
          <unittitle>Railway Branch correspondence, contracts, specifications…</unittitle>
          <unitdate normal="1867/1936">1867-1936</unitdate>
          <physdesc>
            <extent>123.75 m</extent>
          </physdesc>
        </did>
        <c level="subseries" id="c-1-1">
          <did>
            <unitid>R610-135-4</unitid>
            <unittitle>Correspondence received and miscellaneous records</unittitle>
            <unitdate normal="1867/1936">1867-1936</unitdate>
            <physdesc>
              <extent>117.3 m</extent>
            </physdesc>
          </did>
          <c level="file" id="c-1-1-1">
            <did>
              <unitid>R610-136-7-E</unitid>
              <unittitle>Canadian Northern Railway Co. - Route Map - Sudbury to Port Arthur</unittitle>
              <unitdate normal="1875/1914">1875, 1906-1914</unitdate>
              <physdesc>
                <extent>46 maps</extent>
              </physdesc>
            </did>
            <controlaccess>
              <geogname>Sudbury</geogname>
              <geogname>Port Arthur</geogname>
            </controlaccess>
            <c level="item" id="c-1-1-1-1">
              <did>
                <unitid>R610-137-2-E</unitid>
                <unittitle>Camp plan from 185+12 Carden's exploration…</unittitle>
                <unitdate normal="1875">1875</unitdate>
                <physdesc>
                  <extent>1 map</extent>
                </physdesc>
              </did>
            </c>
          </c>
        </c>
      </c>
    </dsc>
  </archdesc>
</ead>
