<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="urn:isbn:1-931666-22-9">
  <eadheader>
    <eadid countrycode="IT" mainagencycode="IT ISR FI">SAMPLE-IT-SALVEMINI#ENG</eadid>
    <filedesc>
      <titlestmt>
        <titleproper>Gaetano Salvemini papers</titleproper>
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
      <unittitle>Gaetano Salvemini papers</unittitle>
      <unitdate normal="1898/1983">1898-1983</unitdate>
      <physdesc>
        <extent>150 boxes</extent>
      </physdesc>
      <origination>
        <persname authfilenumber="SAMPLE-IT-SALVEMINI">Salvemini, Gaetano</persname>
      </origination>
      <repository>
        <corpname>Istituto Storico della Resistenza in Toscana</corpname>
      </repository>
    </did>
    <scopecontent>
      <p>Salvemini’s papers, among them manuscripts and research material from his years in exile.</p>
    </scopecontent>
    <accessrestrict>
      <p>Permission is needed to see the papers.</p>
    </accessrestrict>
    <controlaccess>
      <subject>Foreign policy</subject>
      <subject>First World War</subject>
      <geogname>Italy</geogname>
    </controlaccess>
    <dsc>
      <c level="subfonds" id="c-1">
        <did>
          <unitid>II</unitid>
          <unittitle>Manuscripts and working papers from exile to the years after the Second World War</unittitle>
          <unitdate normal="1925/1946">1925-1946</unitdate>
          <physdesc>
            <extent>60 files</extent>
          </physdesc>
        </did>
        <c level="file" id="c-1-1">
          <did>
            <unitid>II/36</unitid>
            <unittitle>Study material on Italian foreign policy in the First World War: diplomatic documents from the papers of Carlo a Prato</unittitle>
            <unitdate normal="1935/1945">late 1930s - early 1940s</unitdate>
            <physdesc>
              <extent>4 sub-files</extent>
            </physdesc>
          </did>
          <c level="otherlevel" otherlevel="subfile" id="c-1-1-1">
            <did>
              <unitid>II/36/4</unitid>
              <unittitle>Transcripts of diplomatic documents on Italy in the First World War</unittitle>
            </did>
            <scopecontent>
              <p>Copies of originals dated August 1914 to February 1919.</p>
            </scopecontent>
            <odd>
              <p>Former references: II/11/1-4; II/1/2.</p>
            </odd>
          </c>
        </c>
      </c>
    </dsc>
  </archdesc>
</ead>
