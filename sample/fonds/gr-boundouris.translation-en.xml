<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="urn:isbn:1-931666-22-9">
  <eadheader>
    <eadid countrycode="GR" mainagencycode="GR ELIA-MIET">SAMPLE-GR-BOUNDOURIS#ENG</eadid>
    <filedesc>
      <titlestmt>
        <titleproper>Boundouris family papers</titleproper>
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
      <unitid>256</unitid>
      <unittitle>Boundouris family papers</unittitle>
      <unitdate normal="1756/1940">1756-1940, mainly 1812-1910</unitdate>
      <physdesc>
        <extent>46 boxes, 76 registers (5.85 m), 55 photographs</extent>
      </physdesc>
      <origination>
        <famname authfilenumber="SAMPLE-GR-BOUNDOURIS">Boundouris family</famname>
      </origination>
      <repository>
        <corpname>Ελληνικό Λογοτεχνικό και Ιστορικό Αρχείο</corpname>
      </repository>
    </did>
    <acqinfo>
      <p>Acquired in 1985, partly by purchase and partly by gift.</p>
    </acqinfo>
    <scopecontent>
      <p>Papers of members of the family, on trade, shipping and land on Euboea among other matters.</p>
    </scopecontent>
    <arrangement>
      <p>Five sub-fonds, by creator.</p>
    </arrangement>
    <accessrestrict>
      <p>No restrictions.</p>
    </accessrestrict>
    <controlaccess>
      <subject>Trade</subject>
      <subject>Shipping</subject>
      <geogname>Euboea</geogname>
    </controlaccess>
    <dsc>
      <c level="subfonds" id="c-1">
        <did>
          <unitid>256 A</unitid>
          <unittitle>Papers of Vasileios Nik. Boundouris</unittitle>
          <unitdate normal="1756/1868">1756-1868</unitdate>
          <physdesc>
            <extent>2 boxes (0.25 m)</extent>
          </physdesc>
          <origination>
            <persname authfilenumber="SAMPLE-GR-BOUNDOURIS-V">Boundouris, Vasileios Nik.</persname>
          </origination>
        </did>
        <c level="file" id="c-1-1">
          <did>
            <unitid>256 A/1</unitid>
            <unittitle>Trade and shipping</unittitle>
            <unitdate normal="1812/1840">1812-1840</unitdate>
            <physdesc>
              <extent>266 items</extent>
            </physdesc>
          </did>
          <c level="otherlevel" otherlevel="subfile" id="c-1-1-1">
            <did>
              <unitid>256 A/1.4</unitid>
              <unittitle>Trade and shipping papers of Stamatis and Vasileios Boundouris</unittitle>
              <unitdate normal="1815/1836">1815-1836</unitdate>
              <physdesc>
                <extent>31 documents</extent>
              </physdesc>
            </did>
          </c>
        </c>
        <c level="file" id="c-1-2">
          <did>
            <unitid>2</unitid>
            <unittitle>Land and property on Euboea</unittitle>
            <unitdate normal="1826/1868">1826-1868</unitdate>
          </did>
        </c>
        <c level="file" id="c-1-3">
          <did>
            <unitid>3</unitid>
            <unittitle>Personal papers</unittitle>
            <unitdate normal="1756/1857">1756-1857</unitdate>
          </did>
        </c>
      </c>
      <c level="subfonds" id="c-2">
        <did>
          <unittitle>Papers of Nikolaos Vas. Boundouris</unittitle>
          <origination>
            <persname>Boundouris, Nikolaos Vas. (1805-1868)</persname>
          </origination>
        </did>
      </c>
      <c level="subfonds" id="c-3">
        <did>
          <unittitle>Papers of Vasileios Nik. Voudouris</unittitle>
          <origination>
            <persname>Voudouris, Vasileios Nik. (1840-1910)</persname>
          </origination>
        </did>
      </c>
      <c level="subfonds" id="c-4">
        <did>
          <unittitle>Papers of Skevo Theod. Vokou</unittitle>
          <origination>
            <persname>Vokou, Skevo Theod.</persname>
          </origination>
        </did>
      </c>
      <c level="subfonds" id="c-5">
        <did>
          <unittitle>Papers of Iosifina and Dimitrios Nik. Voudouris</unittitle>
          <origination>
            <persname>Voudouri, Iosifina</persname>
          </origination>
          <origination>
            <persname>Voudouris, Dimitrios Nik. (1842-1911)</persname>
          </origination>
        </did>
      </c>
    </dsc>
  </archdesc>
</ead>
