<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="urn:isbn:1-931666-22-9">
  <eadheader>
    <eadid countrycode="IT" mainagencycode="IT ISR FI">SAMPLE-IT-SALVEMINI</eadid>
    <filedesc>
      <titlestmt>
        <titleproper>Salvemini Gaetano</titleproper>
      </titlestmt>
      <publicationstmt>
        <publisher>Metroon sample</publisher>
      </publicationstmt>
    </filedesc>
    <profiledesc>
      <langusage>
        <language langcode="ita">Italiano</language>
      </langusage>
    </profiledesc>
  </eadheader>
  <archdesc level="fonds">
    <did>
      <unittitle>Salvemini Gaetano</unittitle>
      <unitdate normal="1898/1983">1898-1983</unitdate>
      <physdesc>
        <extent>150 scatole</extent>
      </physdesc>
      <origination>
        <persname authfilenumber="SAMPLE-IT-SALVEMINI">Salvemini, Gaetano</persname>
      </origination>
      <repository>
        <corpname>Istituto Storico della Resistenza in Toscana</corpname>
      </repository>
    </did>
    <scopecontent>
      <p>Le carte di Salvemini, fra cui manoscritti e materiali di ricerca degli anni dell'esilio.</p>
    </scopecontent>
    <accessrestrict>
      <p>Per la consultazione serve un'autorizzazione.</p>
    </accessrestrict>
    <controlaccess>
      <subject>Politica estera</subject>
      <subject>Prima guerra mondiale</subject>
      <geogname>Italia</geogname>
    </controlaccess>
    <dsc>
      <c level="subfonds" id="c-1">
        <did>
          <unitid>II</unitid>
          <unittitle>Manoscritti e materiali di lavoro dall'esilio al secondo dopoguerra</unittitle>
          <unitdate normal="1925/1946">1925-1946</unitdate>
          <physdesc>
            <extent>60 fascicoli</extent>
          </physdesc>
        </did>
        <c level="file" id="c-1-1">
          <did>
            <unitid>II/36</unitid>
            <unittitle>Materiali di studio sulla politica estera italiana durante la prima guerra mondiale: documenti diplomatici dall'archivio di Carlo a Prato</unittitle>
            <unitdate normal="1935/1945">fine anni '30 - primi anni '40</unitdate>
            <physdesc>
              <extent>4 sottofascicoli</extent>
            </physdesc>
          </did>
          <c level="otherlevel" otherlevel="subfile" id="c-1-1-1">
            <did>
              <unitid>II/36/4</unitid>
              <unittitle>Raccolta di trascrizioni di documenti diplomatici sull'Italia nella prima guerra mondiale</unittitle>
            </did>
            <scopecontent>
              <p>Copie di originali datati dall'agosto 1914 al febbraio 1919.</p>
            </scopecontent>
            <odd>
              <p>Segnature precedenti: II/11/1-4; II/1/2.</p>
            </odd>
          </c>
        </c>
      </c>
    </dsc>
  </archdesc>
</ead>
