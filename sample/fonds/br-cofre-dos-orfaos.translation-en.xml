<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="urn:isbn:1-931666-22-9">
  <eadheader>
    <eadid countrycode="BR" mainagencycode="BR AN">SAMPLE-BR-COFRE-DOS-ORFAOS#ENG</eadid>
    <filedesc>
      <titlestmt>
        <titleproper>Special Commission to Examine the Orphans' Fund</titleproper>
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
      <unitid>1H</unitid>
      <unittitle>Special Commission to Examine the Orphans' Fund</unittitle>
      <unitdate normal="1889/1932">1889-1932</unitdate>
      <physdesc>
        <extent>0.97 m; 1 photograph</extent>
      </physdesc>
      <origination>
        <corpname authfilenumber="SAMPLE-BR-COFRE">Brazil. Special Commission to Examine the Orphans' Fund</corpname>
      </origination>
      <repository>
        <corpname>Arquivo Nacional (Brasil)</corpname>
      </repository>
    </did>
    <scopecontent>
      <p>Brings together the audit of the Fund, the commission’s administrative records and a group of private papers.</p>
    </scopecontent>
    <controlaccess>
      <subject>Orphans</subject>
      <subject>Public finance</subject>
      <geogname>Brazil</geogname>
    </controlaccess>
    <dsc>
      <c level="series" id="c-1">
        <did>
          <unittitle>Cândido Venâncio Pereira Peixoto: private papers</unittitle>
        </did>
      </c>
      <c level="series" id="c-2">
        <did>
          <unittitle>Administration</unittitle>
        </did>
      </c>
      <c level="series" id="c-3">
        <did>
          <unitid>1H 3</unitid>
          <unittitle>Audit of the accounts</unittitle>
          <unitdate normal="1905/1927">1905-1927</unitdate>
          <physdesc>
            <extent>0.52 m</extent>
          </physdesc>
        </did>
        <c level="item" id="c-3-1">
          <did>
            <unitid>1H 3 91</unitid>
            <unittitle>National Treasury. Orphans' Fund of the Federal Capital. Book 7 of the new register of loans, 10 February 1893 - 21 July 1910</unittitle>
            <unitdate normal="1925">1925</unitdate>
            <physdesc>
              <extent>198 leaves</extent>
            </physdesc>
          </did>
        </c>
      </c>
    </dsc>
  </archdesc>
</ead>
